import type { EffectDescription } from '../description.js';
import { ANY_ANGLE, burst, COOLING, curve, glowing } from './common.js';

const FLAME = {
  type: 'billboard',
  texture: 'flame',
  blend: 'additive',
  color: curve([1, 0.75, 0.4, 1], [1, 0.45, 0.12, 0.9], [0.9, 0.2, 0.03, 0]),
} as const;

/** One shot, about a unit long. Play it at the muzzle, with the barrel's direction. */
export const muzzleFlash: EffectDescription = {
  // Smoke, which lingers
  emit: burst(7),
  life: { min: 0.5, max: 0.9 },
  velocity: { type: 'cone', angle: 0.25, speed: { min: 0.5, max: 4 } },
  forces: [{ type: 'drag', amount: 5, wind: [0, 0.25, 0] }],
  draw: {
    ...{ type: 'billboard', texture: 'smoke', color: glowing(0.6, 0.58, 0.56, 0.3) },
    size: { min: 0.5, max: 0.8, ...curve(0.3, 0.8, 1) },
    rotation: ANY_ANGLE,
    spin: { min: -1, max: 1 },
  },
  layers: [
    // The tongue of flame
    {
      emit: burst(12),
      life: { min: 0.05, max: 0.09 },
      position: { type: 'line', from: [0, 0, 0], to: [0, 0.35, 0] },
      velocity: { type: 'cone', angle: 0.1, speed: { min: 1, max: 6 } },
      draw: {
        ...FLAME,
        size: { min: 0.16, max: 0.34 },
        stretch: { factor: 2.2 },
        pivot: { y: -0.35 },
        brightness: 0.8,
      },
    },
    // Petals, from the muzzle's vents
    {
      emit: burst(10),
      life: { min: 0.04, max: 0.07 },
      position: { type: 'disc', radius: 0.02, thickness: 0, steps: 5 },
      velocity: { type: 'cone', angle: 1.05, radius: 0.02, speed: 1 },
      draw: {
        ...FLAME,
        size: { min: 0.12, max: 0.17 },
        stretch: { factor: 3 },
        pivot: { y: -0.42 },
        brightness: 1.2,
      },
    },
    // The glare
    {
      emit: burst(1),
      life: 0.08,
      position: { type: 'point', value: [0, 0.15, 0] },
      draw: { ...FLAME, texture: 'glow', size: 1.5, brightness: 0.45 },
    },
    // Grains of burning powder
    {
      emit: burst(10, 18),
      life: { min: 0.08, max: 0.3 },
      velocity: { type: 'cone', angle: 0.35, speed: { min: 6, max: 18 } },
      forces: [{ type: 'drag', amount: 7 }],
      draw: {
        ...FLAME,
        texture: 'glow',
        color: COOLING,
        size: 0.03,
        stretch: { seconds: 0.02 },
        brightness: 3,
      },
    },
  ],
};
