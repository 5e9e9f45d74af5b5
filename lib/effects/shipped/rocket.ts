import type { ChildInput, EffectDescription } from '../description.js';

const smokeTrail: ChildInput = {
  on: 'trail',
  count: 160,
  effect: {
    life: { min: 1.8, max: 3 },
    velocity: { type: 'sphere', speed: { min: 0.1, max: 0.4 } },
    forces: [{ type: 'drag', amount: 0.8, wind: [0.5, 0.15, 0] }],
    draw: {
      type: 'billboard',
      size: {
        overLife: [
          [0, 0.25],
          [0.2, 0.9],
          [1, 1.8],
        ],
      },
      texture: 'smoke',
      rotation: { min: 0, max: 2 * Math.PI },
      color: {
        overLife: [
          [0, [1, 0.7, 0.4, 0.6]],
          [0.12, [0.55, 0.53, 0.55, 0.4]],
          [1, [0.4, 0.4, 0.45, 0]],
        ],
      },
    },
  },
};

const sparkTrail: ChildInput = {
  on: 'trail',
  count: 400,
  inherit: { velocity: 0.2 },
  effect: {
    life: { min: 0.2, max: 0.7 },
    velocity: { type: 'cone', direction: [0, -1, 0], angle: 0.6, speed: { min: 1, max: 5 } },
    forces: [{ type: 'acceleration', value: [0, -5, 0] }],
    draw: {
      type: 'billboard',
      size: 0.16,
      texture: 'glow',
      blend: 'additive',
      color: {
        overLife: [
          [0, [1, 0.95, 0.7, 1]],
          [0.5, [1, 0.55, 0.15, 1]],
          [1, [1, 0.2, 0, 0]],
        ],
      },
    },
  },
};

/** Each star of the burst has a trail of its own: children of children. */
const glitter: ChildInput = {
  on: 'trail',
  count: 30,
  inherit: { color: true },
  effect: {
    life: { min: 0.3, max: 0.8 },
    velocity: { type: 'sphere', speed: 0.12 },
    forces: [{ type: 'acceleration', value: [0, -0.8, 0] }],
    draw: {
      type: 'billboard',
      size: {
        overLife: [
          [0, 0.32],
          [1, 0.04],
        ],
      },
      texture: 'glow',
      blend: 'additive',
      color: [1, 1, 1, 0.7],
    },
  },
};

const burst: ChildInput = {
  on: 'death',
  count: 220,
  inherit: { velocity: 0.3 },
  effect: {
    life: { min: 1.3, max: 1.9 },
    velocity: { type: 'sphere', speed: { min: 12, max: 13.5 } },
    forces: [
      { type: 'acceleration', value: [0, -2.2, 0] },
      { type: 'drag', amount: 1.6 },
    ],
    draw: {
      type: 'billboard',
      size: 0.45,
      texture: 'glow',
      blend: 'additive',
      color: {
        oneOf: [
          [1, 0.75, 0.3, 1],
          [1, 0.3, 0.35, 1],
        ],
        overLife: [
          [0.7, [1, 1, 1, 1]],
          [1, [0.4, 0.25, 0.2, 0]],
        ],
      },
    },
    children: [glitter],
  },
};

/** One rocket climbs for 1.5 s, to a height of about 14, trailing smoke and sparks, and bursts. */
export const rocket: EffectDescription = {
  emit: { bursts: [{ time: 0, count: 1 }] },
  life: 1.5,
  velocity: { type: 'cone', angle: 0.08, speed: 14 },
  forces: [{ type: 'acceleration', value: [0, -6, 0] }],
  draw: {
    type: 'billboard',
    size: 0.7,
    texture: 'glow',
    blend: 'additive',
    color: [1, 0.9, 0.7, 1],
  },
  children: [smokeTrail, sparkTrail, burst],
};
