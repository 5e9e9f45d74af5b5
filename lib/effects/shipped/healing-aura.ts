import type { EffectDescription } from '../description.js';
import { curve, glowing } from './common.js';

const LIGHT = { type: 'billboard', blend: 'additive' } as const;
const ON_THE_GROUND = { type: 'point', value: [0, 0.02, 0] } as const;

/** For a figure 2 units high that stands at the emitter. It goes where the figure goes. */
export const healingAura: EffectDescription = {
  space: 'local',
  // A pool of light
  emit: { rate: 2 },
  life: 1.5,
  position: ON_THE_GROUND,
  draw: {
    ...LIGHT,
    texture: 'glow',
    align: 'emitter',
    size: 3.2,
    color: glowing(0.15, 0.8, 0.3, 0.45),
  },
  layers: [
    // Ripples
    {
      emit: { rate: 1.5 },
      life: 1.8,
      position: ON_THE_GROUND,
      draw: {
        ...LIGHT,
        texture: 'ring',
        align: 'emitter',
        size: curve(1.5, 2.1, 2.4),
        color: glowing(0.55, 1, 0.5),
      },
    },
    // Shafts of light
    {
      emit: { rate: 36 },
      life: { min: 0.9, max: 1.5 },
      position: { type: 'disc', radius: 0.75, thickness: 0.15 },
      velocity: { type: 'cone', speed: { min: 0.1, max: 0.5 } },
      draw: {
        ...{ ...LIGHT, texture: 'glow', align: 'upright', pivot: { y: -0.3 } },
        size: { min: 0.08, max: 0.22 },
        height: curve(6, 13),
        color: glowing(0.25, 1, 0.45, 0.4),
      },
    },
    // Wisps that wind upward, each with a ribbon behind it
    {
      emit: { rate: 2 },
      life: 1.7,
      position: { type: 'disc', radius: 0.8, thickness: 0, steps: 2 },
      velocity: { type: 'cone', speed: 1.3 },
      forces: [{ type: 'orbit', speed: 4.5, toRadius: 0.3 }],
      draw: {
        ...LIGHT,
        texture: 'star',
        size: curve(0, 0.45, 0.4, 0.35, 0),
        color: [1, 1, 0.7, 1],
        spin: 2,
      },
      children: [
        {
          on: 'trail',
          count: 80,
          effect: {
            life: 0.7,
            draw: {
              type: 'ribbon',
              texture: 'band',
              blend: 'additive',
              width: curve(0.02, 0.09, 0.05, 0),
              color: curve([1, 1, 0.6, 1], [0.3, 1, 0.4, 0.6], [0.1, 0.8, 0.5, 0]),
            },
          },
        },
      ],
    },
    // Motes that twinkle as they rise
    {
      emit: { rate: 40 },
      life: { min: 1.2, max: 2.2 },
      position: { type: 'disc', radius: 0.85 },
      velocity: { type: 'cone', speed: { min: 0.4, max: 1.1 } },
      forces: [{ type: 'wander', amount: 0.12, frequency: 1.5 }],
      draw: {
        ...{ ...LIGHT, texture: 'star', color: glowing(0.7, 1, 0.6), brightness: 1.8 },
        size: { min: 0.08, max: 0.2, ...curve(...Array(7).fill({ min: 0.4, max: 1 })) },
      },
    },
  ],
};
