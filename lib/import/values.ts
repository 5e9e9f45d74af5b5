// Small sums on the ranges and curves that converters build.
import type { EffectDescription } from '../effects/description.js';

export type Layer = EffectDescription;
export type Forces = NonNullable<Layer['forces']>[number][];
export type Billboard = Extract<NonNullable<Layer['draw']>, { type?: 'billboard' }>;

export interface Span {
  min: number;
  max: number;
}

export const clamp = (x: number, min: number, max: number): number =>
  Math.min(Math.max(x, min), max);

/** Seven digits are all that a float32 keeps. Adding 0 makes a plain zero of -0. */
export const round = (x: number): number => Number(x.toPrecision(7)) + 0;

export const between = (a: number, b: number): Span => ({
  min: round(Math.min(a, b)),
  max: round(Math.max(a, b)),
});

export const around = (middle: number, reach: number): Span =>
  between(middle - reach, middle + reach);

export const times = ({ min, max }: Span, factor: number): Span =>
  between(min * factor, max * factor);

export const middleOf = ({ min, max }: Span): number => (min + max) / 2;

/** How far it reaches to each side of its middle. */
export const reachOf = ({ min, max }: Span): number => (max - min) / 2;

export const isZero = ({ min, max }: Span): boolean => min === 0 && max === 0;

/** As a person would write it: one number, where both ends are the same. */
export const brief = (span: Span): number | Span => (span.min === span.max ? span.min : span);

/**
 * A runtime may draw from a range and then clamp the number, which heaps numbers up at the limit.
 * This is the range from `low` up that has the same mean, and as near the same spread as fits.
 */
export function clamped({ min, max }: Span, low: number): Span {
  if (min >= low) return { min, max };
  const draws = Array.from({ length: 64 }, (_, i) =>
    Math.max(min + ((i + 0.5) / 64) * (max - min), low),
  );
  const mean = draws.reduce((sum, x) => sum + x) / 64;
  // An even range that reaches r to each side has a variance of r² / 3.
  const variance = draws.reduce((sum, x) => sum + (x - mean) ** 2, 0) / 64;
  const reach = Math.min(Math.sqrt(3 * variance), mean - low);
  return between(Math.max(mean - reach, low), mean + reach);
}

/** The value at `t` of straight lines between keys, which stay level beyond them. */
export function valueAt(keys: readonly (readonly [number, number])[], t: number): number {
  const next = keys.findIndex(([time]) => time > t);
  if (next <= 0) return keys.at(next)![1];
  const [[from, first], [to, last]] = [keys[next - 1], keys[next]];
  return first + ((last - first) * (t - from)) / (to - from);
}
