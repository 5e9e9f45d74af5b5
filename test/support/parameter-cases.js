import { vector } from '../../lib/index.js';
import { assertNear, assertTrue, difference, living, once, play } from './effect-tools.js';

const named = (parameter) => ({ parameter });

/** A description with every number and vector of its modules made a parameter of the same value. */
function withParameters(description) {
  const parameters = {};
  const swap = (value) => {
    if (typeof value === 'number' || typeof value[0] === 'number') {
      const name = `p${Object.keys(parameters).length}`;
      parameters[name] = value;
      return named(name);
    }
    if (typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map(swap);
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, swap(part)]));
  };
  return { emit: { rate: 50 }, life: 1, ...swap(description), parameters };
}

const MODULES = [
  {
    position: { type: 'cone', direction: [1, 2, 0], angle: 0.5, height: 2 },
    velocity: { type: 'cone', direction: [3, 0, 1], angle: 0.02, speed: { min: 1, max: 3 } },
    forces: [
      { type: 'drag', amount: 2, wind: [1, 0, 0] },
      { type: 'attractor', center: [0, 3, 0], strength: 4, radius: 1 },
      { type: 'vortex', axis: [0, 0, 2], strength: 2, pull: 1, radius: 1 },
      { type: 'curlNoise', strength: 1, size: 3 },
      { type: 'path', points: [[0, 0, 0], [1, 1, 0], [0, 2, 0]] }, // prettier-ignore
    ],
  },
  {
    position: { type: 'disc', radius: 0.5, normal: [1, 1, 0], center: [0, 1, 0] },
    velocity: { type: 'box', min: [-1, -4, -1], max: [1, -2, 1] },
    colliders: [
      { type: 'sphere', center: [0, -9, 0], radius: 9, restitution: 0.7, friction: 0.1 },
      { type: 'box', min: [-0.6, -5, -5], max: [5, 5, 5], bounds: true },
    ],
  },
];

export const PARAMETER_CASES = {
  'in a module, a parameter does what its value does'(make) {
    for (const modules of MODULES) {
      const descriptions = [{ emit: { rate: 50 }, life: 1, ...modules }, withParameters(modules)];
      const error = difference(...descriptions.map((one) => play(make(one), 1.5)));
      assertTrue(error.count === 50 && error.position < 1e-4, JSON.stringify(error));
    }
  },

  'set changes a force from the next update on, in layers and children too'(make) {
    const pushed = { life: 9, forces: [{ type: 'acceleration', value: named('push') }] };
    const effect = make({
      ...{ ...pushed, emit: once(), parameters: { push: [2, 0, 0] } },
      layers: [{ emit: once(), life: 1e-6, children: [{ on: 'death', count: 1, effect: pushed }] }],
    });
    play(effect, 1).set('push', [-2, 0, 0]);
    play(effect, 1);
    for (const kind of [effect, effect.layers[0].children[0]]) {
      const [{ position, velocity }] = living(kind);
      assertNear([position[0], velocity[0]], [2, 0], 1e-4);
    }
  },

  'a path that is changed is followed at its new speed'(make) {
    const path = { type: 'path', at: (age, life, { v }) => vector(age.mul(v), 0, 0) };
    const effect = play(make({ emit: once(), life: 9, parameters: { v: 1 }, forces: [path] }), 1);
    effect.set('v', 3);
    const [{ position, velocity }] = living(play(effect, 1));
    assertNear([position[0], velocity[0]], [4, 3], 1e-3);
  },

  "users' own forces, shapes and paths get the parameters"(make) {
    const effect = make({
      ...{ emit: once(), life: 9, parameters: { k: 3, home: [0, 0, 7] } },
      position: (random, position, { home }) => home,
      velocity: (random, position, { k }) => vector(k, 0, 0),
      forces: [
        ({ parameters }) => vector(0, parameters.k, 0),
        { type: 'path', at: (age, life, { home }) => home.scale(age) },
      ],
    });
    effect.set('k', 4);
    assertNear(living(play(effect, 1))[0].position, [4, 2, 14], 1e-3);
  },

  'a replay on the CPU meets each change at its moment'(make) {
    const description = {
      ...{ emit: once(4), life: 3, parameters: { target: [0, 0, 0], speed: 1 } },
      velocity: { type: 'sphere', speed: named('speed') },
      forces: [({ position, parameters }) => parameters.target.sub(position).scale(5)],
    };
    const [replayed, twin] = [0, 1].map(() => {
      const effect = make(description);
      for (let frame = 0; frame < 150; frame++) {
        effect.set('target', [Math.sin(frame / 9), frame % 7, 0]);
        effect.set('speed', frame % 5);
        if (frame % 4 === 0) effect.play();
        effect.update([1 / 30, 1 / 144, 0, 0.11, 0.02][frame % 5]);
      }
      return effect;
    });
    replayed.dispose();
    const error = difference(replayed, twin);
    assertTrue(error.count > 50 && error.sameIds && error.position < 1e-4, JSON.stringify(error));
  },
};
