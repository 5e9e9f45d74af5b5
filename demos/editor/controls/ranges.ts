// Two values to draw between, whether they stand alone or are a key of a curve.
import { element } from '../../site/dom.js';
import { isSame, type Value } from '../data.js';
import { isBinding } from '../parameters.js';
import { usualRange } from '../schema.js';
import type { Slot } from '../slot.js';
import { div, rounded } from './inputs.js';
import { type One, valueControl, valueOf } from './value.js';

export interface Range {
  min: One;
  max: One;
  /** For a colour's key. */
  variance?: number[];
}

/** A share of the life, and the value then. */
export type Key = [number, One | Range];

export const WHITE = [1, 1, 1, 1];
const ORANGE = [1, 0.5, 0.1, 1];

export const isRange = (value: One | Range): value is Range => 'min' in Object(value);

/** The controls for a min and a max. */
export function ends(slot: Slot, names = ['min', 'max']): HTMLElement[] {
  return names.map((end) =>
    div('inputs', element('small', { className: 'end' }, end), valueControl(slot.part(end))),
  );
}

/** Another value, for a range to reach to. */
export function farther(slot: Slot<One>): Value {
  const from = valueOf(slot, slot.value);
  if (typeof from !== 'number') return isSame(from, WHITE) ? ORANGE : WHITE;
  if (from === 0 && slot.schema['x-unit'] === 'radians') return 2 * Math.PI;
  const [low, high] = usualRange(slot.schema);
  const step = Math.max(Math.abs(from) / 2, from === 0 ? (high - low) / 4 : 0.01);
  return Math.min(rounded(from + step), slot.schema.maximum ?? Infinity);
}

/** Raises a number or a colour's alpha, at both ends of a range. A parameter stays as it is. */
export function raised(value: One | Range, by: number, limit: (x: number) => number): One | Range {
  const raise = (one: One): One => {
    if (isBinding(one)) return one;
    return Array.isArray(one) ? one.with(3, limit(one[3] + by)) : limit(one + by);
  };
  return isRange(value) ? { ...value, min: raise(value.min), max: raise(value.max) } : raise(value);
}
