// What playing costs and what it refuses. What it does is in support/emitter-cases.js.
import assert from 'node:assert/strict';
import { Effect, effects, parseEffect, serializeEffect, vector } from '../../lib/index.js';
import { assertNear, describeOnCpu, living, once, play } from '../support/effect-tools.js';

const named = (parameter) => ({ parameter });
const BASE = { emit: { rate: 10 }, life: 1 };
const STEERED = {
  ...BASE,
  parameters: { push: [2, 0, 0], air: 1, tint: [1, 1, 1, 1] },
  forces: [
    { type: 'acceleration', value: named('push') },
    { type: 'drag', amount: named('air') },
  ],
  draw: { type: 'point', color: named('tint') },
};

/** How many functions and WebAssembly modules `work` compiles. */
function compilations(work) {
  const real = { Function, Module: WebAssembly.Module };
  let count = 0;
  const counting = (target) =>
    new Proxy(target, { construct: (Kind, args) => (count++, new Kind(...args)) });
  globalThis.Function = counting(real.Function);
  WebAssembly.Module = counting(real.Module);
  try {
    work();
  } finally {
    globalThis.Function = real.Function;
    WebAssembly.Module = real.Module;
  }
  return count;
}

describeOnCpu('Compiling', (make) => {
  const fresh = (n) => ({ ...STEERED, position: { type: 'point', value: [n, 0.123, 0] } });

  it('happens once for equal descriptions, and not for a play, a set or a growth', () => {
    assert.ok(compilations(() => play(make(fresh(1)), 0.1)) > 0);
    const again = () => {
      const effect = play(make(structuredClone(fresh(1))), 0.1);
      for (let i = 0; i < 50; i++) effect.play({ scale: 2, color: [1, 0, 0] });
      effect.set('air', 3);
      play(effect, 1);
      play(make({ ...fresh(1), draw: { type: 'billboard', size: 7 } }), 0.1);
    };
    assert.equal(compilations(again), 0);
  });

  it('sees a description that has changed, and a function that gives another formula', () => {
    let speed = 1;
    const byFunction = { emit: once(), life: 9, velocity: () => vector(speed, 0, 0) };
    const byValue = { ...byFunction, velocity: { type: 'point', value: [1, 0, 0] } };
    const reached = () => [byFunction, byValue].map((d) => living(play(make(d), 1))[0].position[0]);
    assertNear(reached(), [1, 1], 1e-5);
    assert.equal(compilations(reached), 0);
    speed = byValue.velocity.value[0] = 2;
    assertNear(reached(), [2, 2], 1e-5);
  });

  it('does not take parameters named width and height for a picture', () => {
    const parameters = { width: 1, height: 1 };
    const velocity = { type: 'point', value: [1, 0, 0] };
    const description = { emit: once(), life: 2, parameters, velocity, speed: named('width') };
    make(description);
    parameters.width = 3;
    assertNear(living(play(make(description), 1))[0].position, [3, 0, 0], 1e-4);
  });

  it('does not take a bad description for the good one that it resembles', () => {
    make(BASE);
    for (const life of ['1', [1], 1n]) assert.throws(() => make({ ...BASE, life }), /life must be/);
  });
});

describe('The caches', () => {
  it('let the oldest go', () => {
    const run = (n) => {
      const velocity = { type: 'point', value: [n, 0.456, 0] };
      new Effect({ emit: once(), life: 1, velocity }, { backend: 'js' }).update(0);
    };
    for (let n = 0; n < 600; n++) run(n);
    assert.deepEqual(
      [599, 0].map((n) => compilations(() => run(n))),
      [0, 1],
    );
  });
});

describeOnCpu('A running effect', (make) => {
  it('refuses bad plays and parameters, and goes on as if unasked', () => {
    const [effect, twin] = [0, 1].map(() => play(make(STEERED), 0.5));
    const [one] = [effect, twin].map((each) => each.play());
    for (const [call, message] of [
      [() => effect.set('psuh', [0, 0, 0]), /parameters has no key "psuh". Did you mean "push"/],
      [() => effect.set('constructor', 1), /no key "constructor"/],
      [() => effect.set('push', 1), /parameter "push" must be a vector of 3 .* but is 1/],
      [() => effect.set('push', [1, NaN, 0]), /parameter "push" must be a vector/],
      [
        () => effect.set('air', -1),
        /"air", as description.forces\[1\].amount, must be .* but is -1/,
      ],
      [() => effect.set('tint', [255, 0, 0, 1]), /"tint", as description.draw.color, must be 4/],
      [() => effect.play({ size: 2 }), /play options has no key "size"/],
      [() => effect.play({ scale: 0 }), /scale must be a finite number above 0, but is 0/],
      [() => effect.play({ color: 'red' }), /color must be 3 or 4 numbers from 0 to 1/],
      [() => effect.play({ direction: [0, 0, 0] }), /direction must be .* not all 0/],
      [() => effect.play({ rotation: [0, 0, 0, 0] }), /rotation must be .* a quaternion/],
      [() => effect.play({ direction: [1, 0, 0], rotation: [0, 0, 0, 1] }), /left out beside/],
      [() => one.moveTo([1, 2]), /position must be 3 finite numbers/],
      [() => (one.rate = 1e7), /at most 8388608/],
    ]) {
      assert.throws(call, message);
    }
    assert.deepEqual(living(play(effect, 0.5)), living(play(twin, 0.5)));
  });
});

describe('The limits of play', () => {
  it('refuse one emitter too many, until others have ended', () => {
    const effect = new Effect({ emit: once(), life: 1 }, { autoplay: false });
    for (let i = 0; i < 65536; i++) effect.play();
    assert.throws(() => effect.play(), /emitters of one effect .* at most 65536/);
    assert.equal(play(effect, 0.5).snapshot().count, 65536);
    play(effect, 0.6).play();
    assert.equal(play(effect, 0.5).snapshot().count, 1);
  });

  it('refuse one whose particles would be too many', () => {
    const effect = new Effect({ emit: { rate: 3e6 }, life: 1 });
    effect.play();
    assert.throws(() => effect.play(), /at most 8388608/);
  });
});

describe('A description with parameters and layers', () => {
  const force = (value) => ({ forces: [{ type: 'acceleration', value }] });
  const endless = { ...BASE, layers: [] };
  endless.layers.push(endless);
  for (const [change, message] of [
    [force(named('pull')), /forces\[0\].value: parameters has no key "pull"/],
    [force(named('air')), /forces\[0\].value, the parameter "air", must be 3 finite numbers/],
    [{ forces: [({ parameters }) => parameters.pull] }, /parameters has no key "pull"/],
    [{ parameters: { push: [1, 2] } }, /description.parameters must be an object of/],
    [{ life: named('air') }, /description.life has no key "parameter"/],
    [{ layers: [{ life: 1 }] }, /description.layers\[0\].emit must be/],
    [
      { layers: [{ ...BASE, parameters: { air: [1, 2, 3] } }] },
      /layers\[0\].parameters.air must be/,
    ],
    [endless, /the number of layers, at all depths, must be at most 32/],
  ]) {
    it(`is refused: ${message.source}`, () => {
      assert.throws(() => new Effect({ ...STEERED, ...change }), message);
    });
  }

  it('comes back whole from a file', () => {
    const size = { min: 0, max: named('air'), overLife: [[1, named('air')]] };
    const layers = [effects.rocket, { ...BASE, space: 'local', draw: { type: 'billboard', size } }];
    const description = { ...STEERED, inherit: { velocity: 0.5 }, layers };
    assert.deepEqual(parseEffect(serializeEffect(description)), description);
  });
});
