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
    // Some flames are redder than others, or the newest would merge into one flat band.
    color: {
      min: [0.95, 0.4, 0.1, 0.7],
      max: [1, 1, 1, 0.7],
      overLife: [
        [0, [1, 1, 0.65, 1]],
        [0.2, [1, 0.85, 0.2, 0.8]],
        [0.45, [1, 0.45, 0.04, 0.55]],
        [0.75, [0.45, 0.1, 0.01, 0.25]],
        [1, [0, 0, 0, 0]],
      ],
    },
  },
};
