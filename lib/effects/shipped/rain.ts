import type { EffectDescription } from '../description.js';

/** Rain from a square above the emitter. Keep the emitter on the camera, and it never runs out. */
export const rain: EffectDescription = {
  emit: { rate: 2500 },
  life: 3,
  position: { type: 'box', min: [-35, 20, -35], max: [35, 20, 35] },
  forces: [{ type: 'acceleration', value: [-1, -9.8, 0] }],
  draw: {
    type: 'streak',
    along: 'acceleration',
    length: 0.07,
    color: [0.5, 0.6, 0.76, 1],
    blend: 'none',
  },
};
