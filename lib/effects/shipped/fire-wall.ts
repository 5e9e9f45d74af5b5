import type { EffectDescription } from '../description.js';

/** A line of 2,000 slow flames that darken to soot. */
export const fireWall: EffectDescription = {
  emit: { rate: 2000 / 3 },
  life: 3,
  position: { type: 'line', from: [-2, 0, 0], to: [2, 0, 0] },
  velocity: { type: 'cone', angle: 0, speed: { min: 0.1, max: 0.5 } },
  forces: [{ type: 'acceleration', value: [0, 0.1, 0] }],
  draw: {
    type: 'billboard',
    facing: 'screen',
    size: 0.5,
    texture: 'flame',
    rotation: { min: 0, max: 2 * Math.PI },
    spin: { min: -1, max: 1 },
    // Alpha falls in a straight line, while the colour cools from yellow through red to black.
    color: {
      overLife: [
        [0, [1, 0.9, 0.45, 1]],
        [0.15, [1, 0.6, 0.1, 0.85]],
        [0.4, [0.9, 0.24, 0.02, 0.6]],
        [0.7, [0.28, 0.05, 0.01, 0.3]],
        [1, [0, 0, 0, 0]],
      ],
    },
  },
};
