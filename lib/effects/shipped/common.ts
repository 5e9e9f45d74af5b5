// Pieces that the game effects share.
import type { EffectDescription } from '../description.js';

export const ANY_ANGLE = { min: 0, max: 2 * Math.PI };

export const burst = (count: number, upTo?: number): EffectDescription['emit'] => ({
  bursts: [upTo ? { count, upTo } : { count }],
});

/** A curve through values that are evenly spaced over the life. */
export function curve<T>(...values: T[]): { overLife: [number, T][] } {
  return { overLife: values.map((value, i) => [i / (values.length - 1), value]) };
}

/** A colour that comes in quickly, and goes out slowly. */
export function glowing(
  red: number,
  green: number,
  blue: number,
  alpha = 1,
): { overLife: [number, number[]][]; smooth: true } {
  const at = (time: number, share: number): [number, number[]] => [
    time,
    [red, green, blue, share * alpha],
  ];
  return { overLife: [at(0, 0), at(0.2, 1), at(1, 0)], smooth: true };
}

/** From white heat to a dull red. */
export const COOLING = curve(
  [1, 0.95, 0.75, 1],
  [1, 0.62, 0.2, 1],
  [1, 0.32, 0.06, 0.85],
  [0.6, 0.1, 0.02, 0],
);
