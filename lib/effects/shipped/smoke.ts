import type { EffectDescription } from '../description.js';

/** A column of 1,000 puffs that swell and thin as they rise. */
export const smoke: EffectDescription = {
  emit: { rate: 100 },
  life: 10,
  velocity: { type: 'cone', angle: (2 * Math.PI) / 3, speed: { min: 0.1, max: 0.2 } },
  forces: [{ type: 'acceleration', value: [0, 0.1, 0] }],
  draw: {
    type: 'billboard',
    facing: 'screen',
    size: {
      overLife: [
        [0, 0.1],
        [1, 2.5],
      ],
    },
    texture: 'smoke',
    rotation: { min: 0, max: 2 * Math.PI },
    spin: { min: -0.3, max: 0.3 },
    // Light and dark puffs stand in for the shadows that real smoke casts on itself.
    color: {
      min: [0.2, 0.2, 0.22, 0.4],
      max: [0.8, 0.8, 0.82, 0.4],
      overLife: [
        [0, [1, 1, 1, 1]],
        [1, [1, 1, 1, 0]],
      ],
    },
  },
};
