import type { EffectDescription } from '../description.js';
import { ANY_ANGLE, burst, curve } from './common.js';

const COLORS = [
  [1, 0.25, 0.35, 1],
  [1, 0.8, 0.15, 1],
  [0.2, 0.85, 0.45, 1],
  [0.2, 0.65, 1, 1],
  [0.75, 0.4, 1, 1],
  [1, 0.55, 0.8, 1],
];
const GRAVITY = { type: 'acceleration', value: [0, -4, 0] } as const;

/** A party popper, which throws its paper some 3 units along the emitter's direction. */
export const confetti: EffectDescription = {
  // Paper, which tumbles and catches the light
  emit: burst(260),
  life: { min: 2.2, max: 3.6 },
  velocity: { type: 'cone', angle: 0.5, speed: { min: 4, max: 15 } },
  forces: [
    GRAVITY,
    { type: 'drag', amount: { min: 3.2, max: 5 } },
    { type: 'wander', amount: 0.15, frequency: { min: 1, max: 3 } },
  ],
  draw: {
    ...{ type: 'billboard', texture: 'square', color: { oneOf: COLORS }, randomTurn: true },
    size: { min: 0.05, max: 0.08, ...curve(1, 1, 1, 1, 1, 0) },
    height: { min: 1, max: 1.8 },
    brightness: curve(...Array(12).fill({ min: 0.6, max: 1.2 })),
    turns: [{ axis: 'random', spin: { min: 6, max: 16 } }],
  },
  layers: [
    // Streamers: unseen particles, each leaving a ribbon of its colour
    {
      emit: burst(10),
      life: 0.8,
      velocity: { type: 'cone', angle: 0.55, speed: { min: 7, max: 12 } },
      forces: [
        GRAVITY,
        { type: 'drag', amount: 3 },
        { type: 'wander', amount: 0.07, frequency: 14 },
      ],
      draw: { type: 'point', size: 0, color: { oneOf: COLORS } },
      children: [
        {
          on: 'trail',
          count: 64,
          inherit: { color: true },
          effect: {
            life: 0.9,
            forces: [GRAVITY, { type: 'drag', amount: 5 }],
            draw: { type: 'ribbon', width: curve(0.025, 0.025, 0.02, 0) },
          },
        },
      ],
    },
    // Glitter
    {
      emit: burst(50),
      life: { min: 0.8, max: 2.2 },
      velocity: { type: 'cone', angle: 0.6, speed: { min: 4, max: 16 } },
      forces: [GRAVITY, { type: 'drag', amount: 5 }],
      draw: {
        ...{ type: 'billboard', texture: 'star', blend: 'additive', color: [1, 0.9, 0.6, 1] },
        size: curve(...Array(9).fill({ min: 0, max: 0.25 }), 0),
        rotation: ANY_ANGLE,
      },
    },
  ],
};
