import type { EffectDescription } from '../description.js';
import { curve, glowing } from './common.js';

/** A band along part of the blade. `at` is its middle. */
function band(at: number, width: number, life: number, color: number[]): EffectDescription {
  const [red, green, blue, alpha] = color;
  return {
    emit: { rate: 300 },
    life,
    position: { type: 'point', value: [0, at, 0] },
    draw: {
      ...{ type: 'ribbon', across: [0, 1, 0], texture: 'band', blend: 'additive' },
      width: curve(width, 0.8 * width, 0.2 * width),
      color: curve(color, [0.5 * red, 0.7 * green, blue, 0.45 * alpha], [0.3, 0.1, blue, 0]),
    },
  };
}

/** For a blade from the emitter to 1 along its +y. Swing it with `moveTo` and `turnTo`. */
export const swordTrail: EffectDescription = {
  ...band(0.64, 0.95, 0.26, [0.25, 0.6, 1, 0.9]),
  layers: [
    band(0.88, 0.3, 0.32, [0.5, 0.85, 1, 1]),
    band(1, 0.06, 0.42, [1, 1, 1, 1]),
    // Motes that the edge sheds
    {
      emit: { rate: 110 },
      life: { min: 0.3, max: 0.7 },
      position: { type: 'line', from: [0, 0.55, 0], to: [0, 1.05, 0] },
      velocity: { type: 'sphere', speed: { min: 0, max: 0.4 } },
      draw: {
        ...{ type: 'billboard', texture: 'star', blend: 'additive', brightness: 2 },
        size: { min: 0.04, max: 0.14, ...curve(1, 0.3) },
        color: glowing(0.5, 0.8, 1),
      },
    },
  ],
};
