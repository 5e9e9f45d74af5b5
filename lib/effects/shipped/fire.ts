import type { EffectDescription } from '../description.js';

/** A campfire: flames are thrown every way, and hot air carries them up. */
export const fire: EffectDescription = {
  emit: { rate: 200 },
  life: 1,
  velocity: { type: 'sphere', speed: 4, scale: [0.5, 1, 0.5] },
  forces: [{ type: 'acceleration', value: [0, 7.8, 0] }],
  draw: {
    type: 'billboard',
    size: 3,
    texture: 'flame',
    rotation: { min: 0, max: 2 * Math.PI },
    blend: 'additive',
    // Dark, because dozens add up: red fills first, then green, which makes the core yellow.
    // alpha = 1 - smoothstep(0, 1, age)
    color: {
      overLife: [
        [0, [0.62, 0.21, 0.05, 1]],
        [1, [0.62, 0.13, 0.02, 0]],
      ],
      smooth: true,
    },
  },
};
