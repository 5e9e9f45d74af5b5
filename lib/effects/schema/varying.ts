// Values of a look, which may differ from one particle to the next and change over its life.
import * as v from 'valibot';
import type { Color } from '../../core/types.js';
import type { Curve, Varying } from '../../render/looks/look.js';
import {
  annotate,
  type Bounds,
  type Field,
  flag,
  IN_ORDER,
  infoOf,
  list,
  number,
  record,
  rgba,
} from './fields.js';

/** Pairs of a share of the life, in 0..1, and the value then. */
type Keys<T> = readonly (readonly [number, T])[];

interface OverLife<T> {
  overLife?: Keys<T>;
  smooth?: boolean;
}

export type VaryingInput = number | ({ min?: number; max?: number } & OverLife<number>);
export type ColorInput =
  Color | ({ min?: Color; max?: Color; oneOf?: readonly Color[] } & OverLife<Color>);

/** A colour is picked from `oneOf`, or between `min` and `max`, and multiplied by the curve. */
export interface VaryingColor extends Varying<number[]> {
  oneOf?: number[][];
}

function curveEntries<In, Out>(
  value: Field<In, Out>,
): {
  overLife: v.OptionalSchema<Field<Keys<In>, [number, Out][]>, undefined>;
  smooth: v.OptionalSchema<Field<boolean>, false>;
} {
  const key = v.strictTuple(
    [number('A share of the life.', { min: 0, max: 1 }), value],
    'a pair: [time, value]',
  );
  const keys = v.pipe(
    list('Pairs of [share of life, value], which multiply the value.', key, 1, 16),
    v.check(
      (pairs) => pairs.every(([t], i) => i === 0 || t >= pairs[i - 1][0]),
      'in order of time',
    ),
  );
  return {
    overLife: v.optional(keys as never),
    smooth: v.optional(
      flag('Eases from pair to pair by smoothstep, not in straight lines.'),
      false,
    ),
  };
}

/** Holds the first and last values out to the ends of the life, so that users of a curve need not. */
function toCurve<T>(keys: [number, T][] | undefined, smooth = false): Curve<T> {
  if (!keys) return { keys: [], smooth };
  const [first, last] = [keys[0], keys[keys.length - 1]];
  const before: [number, T][] = first[0] > 0 ? [[0, first[1]]] : [];
  const after: [number, T][] = last[0] < 1 ? [[1, last[1]]] : [];
  return { keys: [...before, ...keys, ...after], smooth };
}

const BOTH_ENDS = 'given both min and max, or neither';

export function varying(about: string, bounds: Bounds = {}): Field<VaryingInput, Varying<number>> {
  const one = number(about, bounds);
  const legal = `${infoOf(one).legal}, or an object with min and max, overLife, or all three`;
  const parts = record({ min: v.optional(one), max: v.optional(one), ...curveEntries(one) });
  const schema = v.pipe(
    v.union([one, parts], legal),
    v.check(
      (x) => typeof x === 'number' || (x.min === undefined) === (x.max === undefined),
      BOTH_ENDS,
    ),
    v.check((x) => typeof x === 'number' || !(x.min! > x.max!), IN_ORDER),
    v.transform((x) =>
      typeof x === 'number'
        ? { min: x, max: x, curve: toCurve<number>(undefined) }
        : { min: x.min ?? 1, max: x.max ?? 1, curve: toCurve(x.overLife, x.smooth) },
    ),
  );
  return annotate(schema, { kind: 'varying', about, legal, ...bounds });
}

export function varyingColor(about: string): Field<ColorInput, VaryingColor> {
  const one = rgba(about);
  const legal = `${infoOf(one).legal}; or an object with min and max or oneOf, overLife, or both`;
  const parts = record({
    min: v.optional(one),
    max: v.optional(one),
    oneOf: v.optional(list('Colours to pick from.', one, 1, 16)),
    ...curveEntries(one),
  });
  const white = [1, 1, 1, 1];
  const schema = v.pipe(
    v.union([one, parts], legal),
    v.check((x) => Array.isArray(x) || !x.min === !x.max, BOTH_ENDS),
    v.check(
      (x) => Array.isArray(x) || !(x.min && x.oneOf),
      'given min and max, or oneOf, not both',
    ),
    v.transform((x): VaryingColor =>
      Array.isArray(x)
        ? { min: x, max: x, curve: toCurve<number[]>(undefined) }
        : {
            min: x.min ?? white,
            max: x.max ?? white,
            oneOf: x.oneOf,
            curve: toCurve(x.overLife, x.smooth),
          },
    ),
  );
  return annotate(schema, { kind: 'color', about, legal });
}
