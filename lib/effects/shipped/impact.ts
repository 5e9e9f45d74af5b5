import type { EffectDescription } from '../description.js';
import { ANY_ANGLE, burst, COOLING, curve, glowing } from './common.js';

const GRAVITY = { type: 'acceleration', value: [0, -9.8, 0], space: 'world' } as const;
const LIGHT = { type: 'billboard', blend: 'additive', color: COOLING } as const;

/** A heavy hit, about 3 units across. Play it on a surface, with the surface's normal. */
export const impact: EffectDescription = {
  // Dust, which rolls out along the surface
  emit: burst(14),
  life: { min: 0.7, max: 1.3 },
  position: { type: 'disc', radius: 0.2, center: [0, 0.25, 0] },
  velocity: { type: 'cone', angle: 1.45, radius: 0.2, speed: { min: 2, max: 5 } },
  forces: [{ type: 'drag', amount: 4.5 }],
  draw: {
    ...{ type: 'billboard', texture: 'smoke', color: glowing(0.5, 0.43, 0.37, 0.5) },
    size: { min: 0.8, max: 1.3, ...curve(0.35, 0.85, 1) },
    rotation: ANY_ANGLE,
    spin: { min: -0.8, max: 0.8 },
  },
  layers: [
    // Chips
    {
      emit: burst(10, 16),
      life: { min: 0.5, max: 0.9 },
      velocity: { type: 'cone', angle: 0.8, speed: { min: 2.5, max: 5.5 } },
      forces: [GRAVITY],
      draw: {
        ...{ type: 'billboard', texture: 'square', color: [0.36, 0.3, 0.26, 1], randomTurn: true },
        size: { min: 0.03, max: 0.08, ...curve(1, 1, 1, 0) },
        turns: [{ axis: 'random', spin: { min: 8, max: 20 } }],
      },
    },
    // The shock ring
    {
      emit: burst(1),
      life: 0.35,
      position: { type: 'point', value: [0, 0.02, 0] },
      draw: {
        ...LIGHT,
        texture: 'ring',
        align: 'emitter',
        size: curve(0.3, 2, 2.8, 3.2),
        brightness: curve(1.6, 0.3),
      },
    },
    // The fireball
    {
      emit: burst(10),
      life: { min: 0.15, max: 0.35 },
      velocity: { type: 'cone', angle: 1.1, speed: { min: 1, max: 5 } },
      forces: [{ type: 'drag', amount: 6 }],
      draw: {
        ...LIGHT,
        texture: 'flame',
        size: { min: 0.5, max: 0.9, ...curve(0.5, 1, 1.1) },
        rotation: ANY_ANGLE,
        brightness: 0.7,
      },
    },
    // The flash
    {
      emit: burst(1),
      life: 0.14,
      position: { type: 'point', value: [0, 0.2, 0] },
      draw: {
        ...LIGHT,
        texture: 'star',
        size: curve(2, 3.4, 1.5),
        rotation: ANY_ANGLE,
        brightness: 1.5,
      },
    },
    // Sparks
    {
      emit: burst(40, 55),
      life: { min: 0.25, max: 0.9 },
      velocity: { type: 'cone', angle: 1.2, speed: { min: 3, max: 12 } },
      forces: [GRAVITY, { type: 'drag', amount: 2.5 }],
      draw: {
        ...LIGHT,
        texture: 'glow',
        size: { min: 0.03, max: 0.06 },
        stretch: { seconds: 0.06 },
        pivot: { y: 0.4 },
        brightness: 3,
      },
    },
  ],
};
