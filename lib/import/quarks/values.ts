// The generators of numbers: a constant, an interval, or a curve of cubic Bézier pieces.
import { show } from '../../core/check.js';
import { type Curve, fitKeys, samplesOf } from './curves.js';
import type { Entry } from './entry.js';

/** Takes the rest of a sentence that starts with the emitter's name. */
export type Note = (what: string) => void;

/** A number between min and max for each particle, times the curve. */
export interface Value {
  min: number;
  max: number;
  curve?: Curve;
}

export type Range = number | { min: number; max: number };
export type Varying = Range | { min?: number; max?: number; overLife: [number, number][] };

export const between = (a: number, b = a): Value => ({ min: Math.min(a, b), max: Math.max(a, b) });

export function readValue(entry: Entry, fallback: number, note: Note): Value {
  if (!entry.exists || typeof entry.value !== 'object') return between(entry.number(fallback));
  switch (entry.type) {
    case 'ConstantValue':
      return between(entry.get('value').number(0));
    case 'IntervalValue':
      return between(entry.get('a').number(0), entry.get('b').number(0));
    case 'PiecewiseBezier': {
      const curve = readBezier(entry);
      const { min, max } = boundsOf({ ...between(1), curve });
      return max - min < 1e-9 ? between(max) : { ...between(1), curve };
    }
    default:
      note(`has a number of the unknown type ${show(entry.type)}, which is taken as 0`);
      return between(0);
  }
}

/** One number for all three axes, or one for each. */
export function readValues(entry: Entry, fallback: number, note: Note): Value[] {
  const isThree = typeof entry.value === 'object' && entry.type === 'Vector3Function';
  if (isThree) return ['x', 'y', 'z'].map((key) => readValue(entry.get(key), fallback, note));
  return Array(3).fill(readValue(entry, fallback, note));
}

function readBezier(entry: Entry): Curve {
  const pieces = entry.get('functions').list();
  const starts = pieces.map((piece) => piece.get('start').number(0));
  const points = pieces.map((piece) =>
    ['p0', 'p1', 'p2', 'p3'].map((key) => piece.get('function').get(key).number(0)),
  );
  const endOf = (i: number): number => starts[i + 1] ?? 1;
  function at(t: number): number[] {
    // Editors save pieces out of order. Then the one that is found is the later.
    const i = starts.findLastIndex((start, i) => start <= t && t <= endOf(i) && start < endOf(i));
    if (i < 0) return [0];
    // B(u) = (1 - u)³ p0 + 3 (1 - u)² u p1 + 3 (1 - u) u² p2 + u³ p3
    const u = (t - starts[i]) / (endOf(i) - starts[i]);
    const [[p0, p1, p2, p3], v] = [points[i], 1 - u];
    return [v ** 3 * p0 + 3 * v * v * u * p1 + 3 * v * u * u * p2 + u ** 3 * p3];
  }
  return { at, corners: starts };
}

/** The least and the most that a value is at the given times, or else at any time. */
export function boundsOf({ min, max, curve }: Value, times?: number[]): Value {
  if (!curve) return { min, max };
  const factors = times?.map((t) => curve.at(t)[0]) ?? samplesOf(curve).map(([, [x]]) => x);
  const all = factors.flatMap((factor) => [min * factor, max * factor]);
  return { min: Math.min(...all), max: Math.max(...all) };
}

export const isZero = ({ min, max }: Value): boolean => min === 0 && max === 0;
export const isFixed = ({ min, max, curve }: Value): boolean => min === max && !curve;
export const middleOf = ({ min, max }: Value): number => (min + max) / 2;

export function scaled({ min, max, curve }: Value, factor: number): Value {
  return { ...between(min * factor, max * factor), curve };
}

export function product(a: Value, b: Value): Value {
  const [f, g] = [a.curve, b.curve];
  const curve =
    f && g
      ? { at: (t: number) => [f.at(t)[0] * g.at(t)[0]], corners: [...f.corners, ...g.corners] }
      : (f ?? g);
  if (a.min === a.max) return { ...scaled(b, a.min), curve };
  if (b.min === b.max) return { ...scaled(a, b.min), curve };
  // Two random factors become one, with the mean and the variance of their product. With h for
  // half a range's width:  h² = (mean_a h_b)² + (mean_b h_a)² + (h_a h_b)² / 3
  const [ha, hb] = [(a.max - a.min) / 2, (b.max - b.min) / 2];
  const half = Math.hypot(middleOf(a) * hb, middleOf(b) * ha, (ha * hb) / Math.sqrt(3));
  const mean = middleOf(a) * middleOf(b);
  return { min: mean - half, max: mean + half, curve };
}

/** Changes both ends of the range and every point of the curve, as to keep them within bounds. */
export function mapped({ min, max, curve }: Value, change: (x: number) => number): Value {
  return {
    ...between(change(min), change(max)),
    curve: curve && { ...curve, at: (t) => curve.at(t).map(change) },
  };
}

export const atLeast = (value: Value, least: number): Value =>
  mapped(value, (x) => Math.max(x, least));

export function toRange({ min, max }: Value): Range {
  return min === max ? min : { min, max };
}

export function toPairs(curve: Curve, note: Note): [number, number][] {
  return fitKeys(curve, note).map(([t, [x]]) => [t, x]);
}

export function toVarying(value: Value, note: Note): Varying {
  const { min, max, curve } = value;
  if (!curve) return toRange(value);
  return { ...(min === 1 && max === 1 ? {} : { min, max }), overLife: toPairs(curve, note) };
}

/** Where the curve is, from its least (0) to its most (1). It is run through at this `pace`. */
export function toShares({ curve }: Value, note: Note, pace = 1): [number, number][] {
  const { min, max } = boundsOf({ ...between(1), curve });
  const share = (x: number): number => Math.min(Math.max((x - min) / (max - min || 1), 0), 1);
  const at = (t: number): number[] => curve!.at(Math.min(t * pace, 1)).map(share);
  return toPairs({ at, corners: curve!.corners.map((t) => t / pace) }, note);
}
