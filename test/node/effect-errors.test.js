import assert from 'node:assert/strict';
import { Camera, Effect, effects, vector } from '../../lib/index.js';
import { describeOnCpu, GRAVITY, living, play } from '../support/effect-tools.js';

const BASE = { emit: { rate: 10 }, life: 1 };
const child = (more) => ({ children: [{ on: 'death', count: 1, effect: { life: 1 }, ...more }] });
const endless = { life: 1, children: [] };
endless.children.push({ on: 'death', count: 1, effect: endless });

// What is changed in a good description, and the message.
const BAD = [
  [{ life: undefined }, /description.life must be .* but is undefined/],
  [{ life: NaN }, /description.life must be .* but is NaN/],
  [{ life: 0 }, /description.life must be a number from .* but is 0/],
  [
    { life: { min: 2, max: 1 } },
    /life must be such that min is at most max, but is { min: 2, max: 1 }/,
  ],
  [{ life: { min: 1, mx: 2 } }, /description.life has no key "mx". Did you mean "max"/],
  [{ force: [] }, /description has no key "force". Did you mean "forces"/],
  [{ emit: {} }, /description.emit must be given a rate, bursts or perDistance/],
  [{ emit: [{ rate: 1 }] }, /description.emit must be an object, but is \[{ rate: 1 }\]/],
  [{ emit: { rate: -1 } }, /description.emit.rate must be .* but is -1/],
  [{ emit: { rate: 1, loop: true } }, /emit must be given a duration/],
  [{ emit: { bursts: [{ count: 1.5 }] } }, /emit.bursts\[0\].count must be a whole number/],
  [{ emit: { bursts: [{ time: 2, count: 1 }], duration: 1 } }, /no burst is after the duration/],
  [{ position: [0, 1, 0] }, /description.position must be an object.* but is \[0, 1, 0\]/],
  [{ position: { type: 'ball' } }, /position.type must be one of "point", .* but is "ball"/],
  [{ position: { type: 'box', min: [1, 0, 0], max: [0, 0, 0] } }, /position must be such that min/],
  [{ velocity: { type: 'cone', angle: 30 } }, /angle must be a number of radians from 0 to 3.14/],
  [{ velocity: { type: 'cone', direction: [0, 0, 0] } }, /direction must be .* not all 0/],
  [{ forces: GRAVITY }, /description.forces must be a list/],
  [{ forces: [GRAVITY, { type: 'drag', amont: 1 }] }, /forces\[1\] has no key "amont"/],
  [{ forces: [{ type: 'path' }] }, /forces\[0\] must be given either points or at/],
  [{ forces: [() => {}] }, /the result of forces\[0\] must be .* but is undefined/],
  [{ forces: [({ age }) => vector(age * 2, 0, 0)] }, /a Scalar has no value yet/],
  [{ position: () => vector(NaN, 0, 0) }, /operand must be a finite number, but is NaN/],
  [{ colliders: [{ type: 'plane', response: 'die' }] }, /response must be one of "bounce", "kill"/],
  [child({ on: 'collision' }), /children\[0\].on must be .* where there are no colliders/],
  [child({ effect: { life: -1 } }), /children\[0\].effect.life must be .* but is -1/],
  [child({ effect: BASE }), /children\[0\].effect has no key "emit"/],
  [endless, /the number of children, at all depths, must be below 16/],
  [{ draw: { type: 'point', color: [255, 0, 0, 1] } }, /draw.color must be 4 numbers from 0 to 1/],
  [{ draw: { type: 'point', size: { min: 2, max: 1 } } }, /draw.size must be such that min/],
  [{ draw: { type: 'mesh', geometry: { positions: [0, 0, 0] } } }, /whole triangles/],
];

describe('A bad description', () => {
  for (const [change, message] of BAD) {
    it(`is refused: ${message.source}`, () => {
      assert.throws(() => new Effect({ ...BASE, ...change }), message);
    });
  }

  it('is refused if it is no object, as are bad options', () => {
    for (const description of [undefined, null, 'fire', []]) {
      assert.throws(() => new Effect(description), /description must be an object/);
    }
    assert.throws(() => new Effect(BASE, { backend: 'cpu' }), /backend must be one of .* is "cpu"/);
    assert.throws(() => new Effect(BASE, { sead: 1 }), /no key "sead". Did you mean "seed"/);
    assert.throws(() => new Effect(BASE, { position: [0, 0] }), /position must be 3 finite/);
  });
});

describeOnCpu('An effect', (make) => {
  it('refuses bad calls, and goes on as if unasked', () => {
    const [effect, twin] = [0, 1].map(() => play(make(effects.fire), 0.5));
    for (const [call, message] of [
      [() => effect.update(NaN), /dt must be .* but is NaN/],
      [() => effect.update(-1), /dt must be .* but is -1/],
      [() => effect.update(), /dt must be .* but is undefined/],
      [() => effect.seek(-1), /time must be .* but is -1/],
      [() => (effect.rate = NaN), /rate must be .* but is NaN/],
      [() => (effect.rate = 1e7), /must be at most 8388608/],
      [() => effect.moveTo([1, NaN, 0]), /position must be 3 finite numbers/],
      [() => effect.teleport(1), /position must be 3 finite numbers/],
      [() => effect.aim([0, 0, 0]), /direction must be .* not all 0/],
      [() => effect.render(new Camera()), /call init\(device\) first/],
      [() => effect.init(), /device/],
    ]) {
      assert.throws(call, message);
    }
    assert.deepEqual(living(play(effect, 0.5)), living(play(twin, 0.5)));
  });

  it('neither changes its description nor follows later changes to it', () => {
    const description = { ...BASE, forces: [{ type: 'acceleration', value: [0, -1, 0] }] };
    const before = structuredClone(description);
    const effect = make(description);
    assert.deepEqual(description, before);
    description.forces[0].value[1] = 5;
    assert.deepEqual(living(play(effect, 1)), living(play(make(before), 1)));
  });
});
