import type { EffectDescription } from '../description.js';
import { ANY_ANGLE, curve, glowing } from './common.js';

const AXIS = [0, 0, 1];
const RIM = { type: 'disc', normal: AXIS, radius: { min: 0.96, max: 1.02 }, thickness: 0 } as const;
const FLAT = { type: 'billboard', align: 'emitter', normal: AXIS } as const;
const LIGHT = { type: 'billboard', blend: 'additive' } as const;

/** A whirl of radius 1 that faces +z. It moves and turns with its emitter. */
export const portal: EffectDescription = {
  space: 'local',
  // The dark within
  emit: { rate: 4 },
  life: 1.5,
  draw: { ...FLAT, size: 2.7, color: glowing(0.03, 0, 0.1) },
  layers: [
    // Mist, which is drawn in
    {
      emit: { rate: 45 },
      life: 1.6,
      position: RIM,
      forces: [{ type: 'orbit', axis: AXIS, speed: curve(1, 4), toRadius: 0.2 }],
      draw: {
        ...FLAT,
        ...LIGHT,
        texture: 'smoke',
        size: curve(0.75, 0.35),
        rotation: ANY_ANGLE,
        spin: 1.5,
        color: glowing(0.42, 0.12, 1, 0.45),
      },
    },
    // The arms of the whirl: unseen particles, each with a ribbon behind it
    {
      emit: { rate: 22 },
      life: { min: 1, max: 1.4 },
      position: RIM,
      forces: [{ type: 'orbit', axis: AXIS, speed: curve(2, 3.5, 9), toRadius: 0.04 }],
      draw: { type: 'none' },
      children: [
        {
          on: 'trail',
          count: 48,
          effect: {
            life: 0.45,
            draw: {
              type: 'ribbon',
              texture: 'band',
              blend: 'additive',
              width: curve(0, 0.045, 0.03, 0),
              color: curve([0.45, 0.8, 1, 0.8], [0.6, 0.2, 1, 0]),
            },
          },
        },
      ],
    },
    // The burning rim
    {
      emit: { rate: 420 },
      life: { min: 0.3, max: 0.6 },
      position: RIM,
      forces: [
        {
          type: 'orbit',
          axis: AXIS,
          speed: { min: 1.5, max: 3 },
          toRadius: { min: 0.95, max: 1.15 },
        },
      ],
      draw: {
        ...LIGHT,
        texture: 'flame',
        size: { min: 0.1, max: 0.24 },
        stretch: { factor: 2.4 },
        color: glowing(0.42, 0.2, 1, 0.5),
      },
    },
    {
      emit: { rate: 3 },
      life: 1.2,
      draw: {
        ...FLAT,
        ...LIGHT,
        texture: 'ring',
        size: curve(2.3, 2.2),
        color: glowing(0.4, 0.6, 1, 0.6),
      },
    },
    // The light at the far end
    {
      emit: { rate: 5 },
      life: 0.8,
      draw: {
        ...LIGHT,
        texture: 'star',
        size: { min: 0.7, max: 1.3 },
        rotation: ANY_ANGLE,
        spin: 1,
        color: glowing(0.7, 0.85, 1, 0.8),
      },
    },
    // Sparks, which are flung off
    {
      emit: { rate: 90 },
      life: { min: 0.3, max: 0.8 },
      position: RIM,
      forces: [
        { type: 'orbit', axis: AXIS, speed: curve(2.5, 0.5), toRadius: { min: 1.1, max: 1.7 } },
      ],
      draw: {
        ...LIGHT,
        texture: 'glow',
        size: 0.03,
        stretch: { seconds: 0.06 },
        color: glowing(0.7, 0.6, 1),
        brightness: 2.5,
      },
    },
  ],
};
