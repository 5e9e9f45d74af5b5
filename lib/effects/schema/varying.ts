// Values of a look, which may differ from one particle to the next and change over its life.
import * as v from 'valibot';
import { type Amount, Parameter, type Rgba } from '../../core/parameter.js';
import type { Color } from '../../core/types.js';
import type { Curve, Varying } from '../../render/looks/look.js';
import {
  amount,
  annotate,
  type Bounds,
  type Field,
  flag,
  IN_ORDER,
  infoOf,
  isAmount,
  isInOrder,
  list,
  number,
  type ParameterName,
  record,
  rgba,
} from './fields.js';

/** Pairs of a share of the life, in 0..1, and the value then. */
type Keys<T> = readonly (readonly [number, T])[];

interface OverLife<T> {
  overLife?: Keys<T>;
  smooth?: boolean;
}

type One = number | ParameterName;
type OneColor = Color | ParameterName;

export type VaryingInput = One | ({ min?: One; max?: One } & OverLife<One>);
export type ColorInput =
  OneColor | ({ min?: OneColor; max?: OneColor; oneOf?: readonly OneColor[] } & OverLife<OneColor>);

/** A colour is picked from `oneOf`, or between `min` and `max`, and multiplied by the curve. */
export interface VaryingColor extends Varying<Rgba> {
  oneOf?: Rgba[];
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

export function varying(about: string, bounds: Bounds = {}): Field<VaryingInput, Varying<Amount>> {
  const one = amount(about, bounds);
  const legal = `${infoOf(one).legal}, or an object with min and max, overLife, or all three`;
  const parts = record({ min: v.optional(one), max: v.optional(one), ...curveEntries(one) });
  const schema = v.pipe(
    v.union([one, parts], legal),
    v.check((x) => isAmount(x) || (x.min === undefined) === (x.max === undefined), BOTH_ENDS),
    v.check((x) => isAmount(x) || isInOrder(x.min, x.max), IN_ORDER),
    v.transform((x) =>
      isAmount(x)
        ? { min: x, max: x, curve: toCurve<Amount>(undefined) }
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
  const isOne = (x: object): x is Rgba => Array.isArray(x) || x instanceof Parameter;
  const white = [1, 1, 1, 1];
  const schema = v.pipe(
    v.union([one, parts], legal),
    v.check((x) => isOne(x) || !x.min === !x.max, BOTH_ENDS),
    v.check((x) => isOne(x) || !(x.min && x.oneOf), 'given min and max, or oneOf, not both'),
    v.transform((x): VaryingColor =>
      isOne(x)
        ? { min: x, max: x, curve: toCurve<Rgba>(undefined) }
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
