import type { EffectDescription } from '../description.js';

/** A spray of water that leans to the left and never stops: 4,000 drops. */
export const spray: EffectDescription = {
  emit: { rate: 4000 / 6 },
  life: 6,
  position: { type: 'point', value: [1, 0, 0] },
  velocity: {
    type: 'cone',
    direction: [-1, 2, 0],
    angle: Math.PI / 8,
    speed: { min: 1.25, max: 1.5 },
  },
  forces: [{ type: 'acceleration', value: [0, -0.5, 0] }],
  draw: {
    type: 'billboard',
    facing: 'screen',
    size: 0.05,
    texture: 'drop',
    color: {
      overLife: [
        [0, [0.45, 0.72, 1, 1]],
        [1, [0.45, 0.72, 1, 0]],
      ],
    },
  },
};
