// Values that may differ from one particle to the next and change over its life.
import * as v from 'valibot';
import { type Amount, Parameter, type Rgba } from '../../core/parameter.js';
import type { Color } from '../../core/types.js';
import type { Curve, Key, Surface, Varying } from '../../render/looks/look.js';
import {
  amount,
  annotate,
  type Bounds,
  curveKeys,
  type Field,
  fixedRgba,
  flag,
  IN_ORDER,
  infoOf,
  isAmount,
  isInOrder,
  list,
  number,
  type ParameterName,
  type Range,
  record,
  rgba,
} from './fields.js';

/** Pairs of a share of the life, in 0..1, and the value then, or two to draw between. */
type Keys<T, More = unknown> = readonly (readonly [number, T | (Range<T> & More)])[];

interface OverLife<T, More = unknown> {
  overLife?: Keys<T, More>;
  smooth?: boolean;
  together?: boolean;
}

type One = number | ParameterName;
type OneColor = Color | ParameterName;

export type VaryingInput = One | ({ min?: One; max?: One } & OverLife<One>);
export type ColorInput =
  | OneColor
  | ({
      min?: OneColor;
      max?: OneColor;
      oneOf?: readonly OneColor[];
      perChannel?: boolean;
      clampKeys?: boolean;
    } & OverLife<OneColor, { variance?: Color }>);

/** A colour is picked from `oneOf`, or between `min` and `max`, and multiplied by the curve. */
export type VaryingColor = Surface['color'];

type Pair<T> = [number, T | Range<T>];

const isRange = <T>(value: T | Range<T>): value is Range<T> => 'min' in Object(value);

function curveEntries<In, Out>(
  value: Field<In, Out>,
  range: v.GenericSchema = record({ min: value, max: value }),
): {
  overLife: v.OptionalSchema<Field<Keys<In>, Pair<Out>[]>, undefined>;
  smooth: v.OptionalSchema<Field<boolean>, false>;
  together: v.OptionalSchema<Field<boolean>, undefined>;
} {
  const either = v.pipe(
    v.union(
      [value, range as Field<Range<In>, Range<Out>>],
      `${infoOf(value).legal}, or { min, max }`,
    ),
    v.check((x) => !isRange(x) || isInOrder(x.min as Amount, x.max as Amount), IN_ORDER),
  );
  const keys = curveKeys(
    'Pairs of [share of life, value or { min, max }], which multiply the value.',
    number('A share of the life.', { min: 0, max: 1 }),
    either,
  );
  return {
    overLife: v.optional(keys as never),
    smooth: v.optional(
      flag('Eases from pair to pair by smoothstep, not in straight lines.'),
      false,
    ),
    together: v.optional(flag('One random number serves all the pairs, not one each.')),
  };
}

/** Holds the first and last values out to the ends of the life, so that users of a curve need not. */
function toCurve<T>(given: {
  overLife?: Pair<T>[];
  smooth?: boolean;
  together?: boolean;
}): Curve<T> {
  const { overLife, smooth = false, together } = given;
  if (!overLife) return { keys: [], smooth };
  const keys = overLife.map(([time, value], i): Key<T> =>
    isRange(value) ? [time, value.min, value.max, together ? 0 : i] : [time, value],
  );
  const at = (time: number, [, ...rest]: Key<T>): Key<T> => [time, ...rest];
  const [first, last] = [keys[0], keys[keys.length - 1]];
  const before = first[0] > 0 ? [at(0, first)] : [];
  const after = last[0] < 1 ? [at(1, last)] : [];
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
        ? { min: x, max: x, curve: toCurve<Amount>({}) }
        : { min: x.min ?? 1, max: x.max ?? 1, curve: toCurve<Amount>(x) },
    ),
  );
  return annotate(schema, { kind: 'varying', about, legal, ...bounds });
}

type ColorRange = Range<Rgba> & { variance?: number[] };

/** A key that is a range of colours. `variance` is worked into its ends, which may then leave 0..1. */
function colorRange(one: Field<OneColor, Rgba>): v.GenericSchema {
  const variance = fixedRgba('Widens the range at both ends. What passes 0..1 is clamped.');
  const widen = (end: Rgba, by: number[], sign: number): Rgba =>
    by.map((part, i) => (end as number[])[i] + sign * part);
  return v.pipe(
    record({ min: one, max: one, variance: v.optional(variance) }) as Field<unknown, ColorRange>,
    v.check(
      ({ min, max, variance }) => !variance || [min, max].every(Array.isArray),
      'given a variance or a parameter, not both',
    ),
    v.transform(({ min, max, variance }) =>
      variance
        ? { min: widen(min, variance, -1), max: widen(max, variance, 1), variance }
        : { min, max },
    ),
  );
}

export function varyingColor(about: string): Field<ColorInput, VaryingColor> {
  const one = rgba(about);
  const legal = `${infoOf(one).legal}; or an object with min and max or oneOf, overLife, or both`;
  const parts = record({
    min: v.optional(one),
    max: v.optional(one),
    oneOf: v.optional(list('Colours to pick from.', one, 1, 16)),
    perChannel: v.optional(flag('Each channel is drawn on its own between a min and a max.')),
    clampKeys: v.optional(flag('A pair with a variance is clamped before the curve, not after.')),
    ...curveEntries(one, colorRange(one)),
  });
  const isOne = (x: object): x is Rgba => Array.isArray(x) || x instanceof Parameter;
  const white = [1, 1, 1, 1];
  const schema = v.pipe(
    v.union([one, parts], legal),
    v.check((x) => isOne(x) || !x.min === !x.max, BOTH_ENDS),
    v.check((x) => isOne(x) || !(x.min && x.oneOf), 'given min and max, or oneOf, not both'),
    v.transform((x): VaryingColor =>
      isOne(x)
        ? { min: x, max: x, curve: toCurve<Rgba>({}) }
        : {
            min: x.min ?? white,
            max: x.max ?? white,
            oneOf: x.oneOf,
            perChannel: x.perChannel,
            ...(x.overLife?.some(([, key]) => (key as ColorRange).variance) && {
              clamps: x.clampKeys ? 'keys' : 'curve',
            }),
            curve: toCurve<Rgba>(x),
          },
    ),
  );
  return annotate(schema, { kind: 'color', about, legal });
}
