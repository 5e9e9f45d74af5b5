import type { EffectDescription } from '../description.js';

/** Water that shoots up in a 30° cone, and bounces on the ground at y = 0. */
export const fountain: EffectDescription = {
  emit: { rate: 3000 },
  life: { min: 1.8, max: 2.4 },
  velocity: { type: 'cone', angle: Math.PI / 12, speed: 6 },
  forces: [{ type: 'acceleration', value: [0, -9.8, 0] }],
  colliders: [{ type: 'plane', response: 'bounce', restitution: 0.35, friction: 0.03 }],
  draw: {
    type: 'streak',
    length: 0.025,
    width: 2.5,
    texture: 'disc',
    color: {
      min: [0.35, 0.62, 1, 0.6],
      max: [0.9, 0.96, 1, 0.8],
      overLife: [
        [0.65, [1, 1, 1, 1]],
        [1, [1, 1, 1, 0]],
      ],
    },
  },
};
