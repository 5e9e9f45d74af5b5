// Every module in an effect of its own, and every shipped effect: the back ends must agree on all.
import { effects, vector } from '../../lib/index.js';
import { fixed, GRAVITY, once } from './effect-tools.js';

const SPRAY = { type: 'cone', direction: [0.2, 1, 0], angle: 0.6, speed: { min: 3, max: 5 } };
const base = { emit: { rate: 173 }, life: { min: 1, max: 1.6 }, velocity: SPRAY };
const SPARK = { life: { min: 0.2, max: 0.5 }, velocity: { type: 'sphere' }, forces: [GRAVITY] };
const FLOOR = { type: 'plane', point: [0, -0.5, 0] };

const each = (place, modules, wrap = (module) => module) =>
  modules.map((module, i) => [
    `${place}: ${module.type ?? module.name} (${i})`,
    { ...base, ...{ [place]: wrap(module) } },
  ]);

const collider = (name, module) => [
  `colliders: ${name}`,
  { ...base, forces: [GRAVITY], colliders: [module] },
];
const parent = (name, child, more) => [
  `children: ${name}`,
  { ...base, forces: [GRAVITY], children: [child], ...more },
];

function ring(random) {
  const angle = random().mul(2 * Math.PI);
  return vector(angle.cos(), 0, angle.sin());
}

function spring({ position }) {
  return position.scale(-4);
}

const LINE = { type: 'line', from: [-1, 0, 2], to: [3, 1, 0] };
const BOX = { type: 'box', min: [-1, 0, 2], max: [3, 1, 2] };
const DISC = { type: 'disc', radius: 2, normal: [1, 1, 0], center: [0, 1, 0] };

export const EFFECT_CASES = Object.fromEntries([
  [
    'emit: bursts',
    {
      ...base,
      emit: {
        bursts: [
          { time: 0.4, count: 33 },
          { time: 0, count: 5 },
        ],
      },
    },
  ],
  ['emit: by distance', { ...base, emit: { perDistance: 150 } }],
  ['emit: a duration', { ...base, emit: { rate: 200, duration: 0.7 } }],
  [
    'emit: a loop',
    { ...base, emit: { rate: 50, bursts: [{ time: 0.1, count: 21 }], duration: 0.3, loop: true } },
  ],
  ['a full ring', { ...base, capacity: 37 }],
  ['local space', { ...base, space: 'local' }],
  ...each('position', [
    fixed(1, 2, 3),
    LINE,
    BOX,
    DISC,
    { type: 'sphere', radius: 2 },
    { type: 'sphere', shell: true },
    { type: 'cone', direction: [1, 0, 0], height: 3 },
    ring,
  ]),
  ...each('velocity', [
    fixed(1, 2, 3),
    LINE,
    BOX,
    DISC,
    SPRAY,
    { type: 'sphere', scale: [1, 2, 3] },
    ring,
  ]),
  ...each('position', [
    { type: 'cylinder', radius: { min: 1, max: 2 }, thickness: 0.3, arc: { min: 1, max: 3 } },
    { type: 'torus', axis: [1, 0, 1], steps: 7 },
    { type: 'sphere', angle: 1, thickness: 0.5 },
    {
      type: 'mesh',
      geometry: { positions: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 3, 0, 1, 0, 3, 2] },
    },
  ]).map(([name, one]) => [
    `${name}, along its normal`,
    { ...one, velocity: { type: 'normal', angle: 0.2 } },
  ]),
  ['velocity: fan', { ...base, velocity: { type: 'fan' }, speed: { min: 1, max: 2 } }],
  ...each(
    'forces',
    [
      { type: 'orbit', center: [1, 0, 0], speed: { min: 1, max: 3 }, toRadius: 2, space: 'local' },
      { type: 'wander', frequency: { min: 1, max: 3 } },
      { type: 'speedLimit', speed: 2, damping: 3 },
      { type: 'speedScale', factor: { overLife: [[0, 2], [1, 0]] } }, // prettier-ignore
    ],
    (force) => [force, GRAVITY],
  ),
  parent('a timetable', {
    on: 'birth',
    count: 30,
    rate: 13,
    bursts: [{ time: 0.3, count: 1, upTo: 4 }],
    effect: SPARK,
  }),
  ['velocity: radial', { ...base, position: DISC, velocity: { type: 'radial', speed: -2 } }],
  ...each(
    'forces',
    [
      GRAVITY,
      { type: 'drag', amount: { min: 1, max: 90 }, wind: [2, 0, 1] },
      { type: 'attractor', center: [1, 2, 0], strength: 6, radius: 1 },
      { type: 'vortex', strength: 5, pull: 2, radius: 0.5 },
      { type: 'curlNoise', strength: 2, size: 2 },
      {
        type: 'path',
        points: [
          [0, 0, 0],
          [1, 1, 0],
          [0, 2, 1],
          [2, 2, 2],
        ],
      },
      { type: 'path', at: (age) => vector(age.mul(5).cos(), age, age.mul(5).sin()) },
      spring,
    ],
    (force) => [force],
  ),
  collider('plane, kill', { ...FLOOR, response: 'kill' }),
  collider('plane, bounce', { ...FLOOR, restitution: 0.7, friction: 0.2 }),
  collider('sphere, kill', { type: 'sphere', center: [0, 1.5, 0], response: 'kill' }),
  collider('sphere, bounce', { type: 'sphere', center: [0, -21, 0], radius: 20.5 }),
  collider('sphere, bounds', { type: 'sphere', radius: 2.5, bounds: true, restitution: 0.8 }),
  collider('box, kill', { type: 'box', min: [0, 0.7, -1], max: [2, 0.8, 1], response: 'kill' }),
  collider('box, bounce', { type: 'box', min: [-9, -2, -9], max: [9, -0.5, 9] }),
  collider('box, bounds', {
    type: 'box',
    min: [-1, -1, -1],
    max: [1, 1, 1],
    bounds: true,
    restitution: 0.9,
  }),
  parent('death', {
    on: 'death',
    count: 3,
    inherit: { velocity: 0.5, color: true },
    effect: SPARK,
  }),
  parent('trail', { on: 'trail', count: 7, inherit: { velocity: true }, effect: SPARK }),
  parent(
    'collision, kill',
    { on: 'collision', count: 3, effect: SPARK },
    { colliders: [{ ...FLOOR, response: 'kill' }] },
  ),
  parent('collision, bounce', { on: 'collision', count: 2, effect: SPARK }, { colliders: [FLOOR] }),
  parent('a full ring', { on: 'trail', count: 9, effect: SPARK }, { capacity: 50 }),
  parent(
    'three levels',
    {
      on: 'death',
      count: 3,
      effect: { ...SPARK, children: [{ on: 'trail', count: 5, effect: SPARK }] },
    },
    { emit: once(41) },
  ),
  ...Object.entries(effects).map(([name, description]) => [`effects.${name}`, description]),
]);

/** Uneven frames, with a stall, under an emitter that moves and turns. `check` runs now and then. */
export function runScript(all, check) {
  const frames = [1 / 60, 1 / 144, 0.0123, 1 / 30, 1 / 60, 0];
  for (let frame = 1, time = 0; frame <= 140; frame++) {
    const dt = frame === 70 ? 0.31 : frames[frame % frames.length];
    time += dt;
    for (const effect of all) {
      effect.moveTo([0.3 * Math.sin(time), 0.1, 0.2 * time]);
      effect.aim([0.2 * Math.cos(time), 1, 0]);
      effect.update(dt);
    }
    // The early one is for flashes, which are soon over.
    if (frame === 2 || frame % 20 === 0) check();
  }
}
