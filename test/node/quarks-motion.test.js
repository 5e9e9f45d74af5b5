// three.quarks saves each effect and plays it. Ours must have as many particles, in the same places.
import assert from 'node:assert/strict';
import * as THREE from 'three';
import * as Q from 'three.quarks';
import { importEffect } from '../../lib/import/index.js';
import {
  bezier,
  burst,
  constant,
  disagreement,
  emitter,
  interval,
  playOurs,
  playTheirs,
  save,
  v,
} from '../support/quarks.js';

const cone = (options) => new Q.ConeEmitter({ radius: 1, angle: 0.7, ...options });
const behaving = (...behaviors) => [emitter({ shape: cone(), behaviors })];
const steady = (rate, options) => [
  emitter({ emissionBursts: [], emissionOverTime: rate, startLife: constant(0.5), ...options }),
];

/** Within two objects that are both moved, turned and scaled. */
function nested(inner, scale = [1.5, 1.5, 1.5]) {
  inner.position.set(1, 0, 0.5);
  inner.rotation.set(0.4, 0, 1);
  inner.scale.set(...scale);
  const outer = new THREE.Group().add(inner);
  outer.position.set(0, -1, 0);
  outer.rotation.set(-1.2, 0.3, 0);
  outer.scale.setScalar(2);
  return [outer];
}

function family(mode, own, { headed = false, chance = 1, ...parents } = {}) {
  const child = emitter({
    onlyUsedByOther: true,
    emissionBursts: [burst(4)],
    shape: cone({ radius: 0.1 }),
    ...own,
  });
  const parent = emitter({
    emissionBursts: [burst(300)],
    shape: cone(),
    startLife: interval(0.3, 0.4),
    ...parents,
  });
  parent.system.addBehavior(
    new Q.EmitSubParticleSystem(parent.system, headed, child, mode, chance),
  );
  return [...nested(parent), child];
}

const { Birth, Death, Frame } = Q.SubParticleEmitMode;
const pushes = () => [
  new Q.ApplyForce(v(0, 2, 0), constant(3)),
  new Q.ForceOverLife(constant(9), constant(0), constant(0)),
  new Q.LimitSpeedOverLife(constant(1), 0.1),
];

const CASES = {
  'a point': () => [emitter({ shape: new Q.PointEmitter() })],
  'a thick shell': () => [emitter({ shape: new Q.SphereEmitter({ radius: 3, thickness: 0.7 }) })],
  'a ball of no size': () => [emitter({ shape: new Q.SphereEmitter({ radius: 0 }) })],
  'part of a hemisphere': () => [
    emitter({ shape: new Q.HemisphereEmitter({ radius: 2, arc: 2 }) }),
  ],
  'an arc': () => [emitter({ shape: new Q.CircleEmitter({ radius: 3, arc: 4, thickness: 0.5 }) })],
  'a filled cone': () => [emitter({ shape: cone({ radius: 0.1 }) })],
  'a hollow cone': () => [emitter({ shape: cone({ thickness: 0.3, arc: 3 }) })],
  'a donut': () => [emitter({ shape: new Q.DonutEmitter({ radius: 2, donutRadius: 0.5 }) })],
  'a grid': () => [
    emitter({ shape: new Q.GridEmitter({ width: 4, height: 2, column: 3, row: 2 }) }),
  ],
  'a rectangle': () => [emitter({ shape: new Q.RectangleEmitter({ width: 6, height: 2 }) })],
  'a burst in even steps': () => [
    emitter({
      shape: cone({ thickness: 0, arc: 3, mode: Q.EmitterMode.Burst }),
      emissionBursts: [burst(3)],
    }),
  ],
  'a scattered direction': () => [
    emitter({
      shape: new Q.CircleEmitter({ radius: 0.1, arc: 1 }),
      behaviors: [new Q.ChangeEmitDirection(constant(0.4))],
    }),
  ],

  'a rate that ends': () => steady(constant(2000), { duration: 0.75, startLife: constant(1) }),
  'a rate on a curve': () => steady(bezier(0, 6000, 3000, 500), { looping: true, duration: 0.6 }),
  'a prewarmed loop': () => steady(constant(2000), { looping: true, prewarm: true }),
  'bursts in a loop': () => [
    emitter({ looping: true, duration: 0.42, emissionBursts: [burst(800), burst(700, 0.25)] }),
  ],

  'forces that vary': () =>
    behaving(new Q.ForceOverLife(interval(-9, 3), bezier(9, 0, 0, -9), constant(2))),
  'a speed limit': () => [
    emitter({
      startSpeed: interval(5, 30),
      behaviors: [new Q.LimitSpeedOverLife(constant(1), 0.3)],
    }),
  ],
  'speed over life': () => behaving(new Q.SpeedOverLife(bezier(2, 1, 0, 0))),
  'an orbit': () => behaving(new Q.OrbitOverLife(constant(3), v(0, 1, 0))),
  'a centre of gravity': () => behaving(new Q.GravityForce(v(5, 0, 0), 60)),
  noise: () => [
    emitter({ startSpeed: constant(0), behaviors: [new Q.Noise(constant(0.2), constant(2))] }),
  ],

  'nested objects in world space': () => nested(emitter({ shape: cone(), behaviors: pushes() })),
  'nested objects in local space': () =>
    nested(emitter({ shape: cone(), behaviors: pushes(), worldSpace: false })),
  'a stretched mirror image': () =>
    nested(emitter({ shape: cone(), worldSpace: false }), [-1, 2, 0.5]),
  'an orbit in local space': () =>
    nested(
      emitter({ shape: cone(), worldSpace: false, behaviors: [new Q.OrbitOverLife(constant(3))] }),
    ),

  'children at death': () => family(Death, {}),
  'children by chance': () => family(Death, {}, { chance: 0.8 }),
  'children of a local parent': () => family(Death, {}, { worldSpace: false }),
  'children along the velocity': () =>
    family(Death, {}, { headed: true, startSpeed: constant(-2) }),
  'children at a rate, past the death': () =>
    family(Birth, { emissionOverTime: constant(20), duration: 0.6 }),
  'children by distance': () =>
    family(
      Birth,
      { emissionBursts: [], emissionOverDistance: constant(5) },
      { startLife: constant(1) },
    ),
  'children in every frame': () =>
    family(Frame, { emissionBursts: [burst(1)], duration: 0.05 }, { emissionBursts: [burst(200)] }),
};

describe('an imported three.quarks effect moves as it does there', () => {
  const frames = [12, 36, 56];
  for (const [name, make] of Object.entries(CASES)) {
    it(name, async () => {
      const file = save(...make());
      const { description, notes } = await importEffect(file);
      assert.deepEqual(notes, []);
      const [theirs, ours] = [playTheirs(file, frames), playOurs(description, frames)];
      const { count, place } = disagreement(theirs, ours);
      assert.ok(count < 0.08 && place < 0.13, JSON.stringify({ count, place, theirs, ours }));
    });
  }

  it('has its first particle at once, however low the rate', async () => {
    for (const looping of [false, true]) {
      const file = save(...steady(constant(1), { looping, duration: 3, startLife: constant(5) }));
      const counts = (all) => all.map(({ count }) => count);
      const { description } = await importEffect(file);
      assert.deepEqual(counts(playOurs(description, [5, 70])), counts(playTheirs(file, [5, 70])));
    }
  });
});
