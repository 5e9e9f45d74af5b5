import type { EffectDescription } from '../description.js';

/** A firework: 32 shells fly out once, and after a fuse each bursts into 144 sparks of its colour. */
export const explosion: EffectDescription = {
  emit: { bursts: [{ time: 0, count: 32 }] },
  life: { min: 0.6, max: 1.2 },
  velocity: { type: 'sphere', speed: { min: 9, max: 13 } },
  forces: [
    { type: 'acceleration', value: [0, -3, 0] },
    { type: 'drag', amount: 0.8 },
  ],
  draw: {
    type: 'streak',
    length: 0.14,
    width: 4,
    texture: 'disc',
    blend: 'additive',
    color: {
      oneOf: [
        [1, 0.3, 0.2, 1],
        [1, 0.75, 0.25, 1],
        [0.35, 1, 0.45, 1],
        [0.35, 0.6, 1, 1],
        [0.9, 0.4, 1, 1],
      ],
    },
  },
  children: [
    {
      on: 'death',
      count: 144,
      inherit: { velocity: 0.25, color: true },
      effect: {
        life: { min: 1.1, max: 1.8 },
        velocity: { type: 'sphere', speed: { min: 6.5, max: 7.5 } },
        forces: [
          { type: 'acceleration', value: [0, -1.6, 0] },
          { type: 'drag', amount: 2 },
        ],
        draw: {
          type: 'streak',
          length: 0.26,
          width: {
            overLife: [
              [0, 3],
              [1, 1.5],
            ],
          },
          texture: 'disc',
          blend: 'additive',
          color: {
            overLife: [
              [0.5, [1, 1, 1, 1]],
              [1, [1, 0.6, 0.4, 0]],
            ],
          },
        },
      },
    },
  ],
};
