// Values that may differ from one particle to the next and change over its life.
import * as v from 'valibot';
import { type Amount, Parameter, type Rgba } from '../../core/parameter.js';
import type { Color } from '../../core/types.js';
import type { Curve, Key, Varying } from '../../render/looks/look.js';
import {
  amount,
  annotate,
  type Bounds,
  curveKeys,
  type Field,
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
type Keys<T> = readonly (readonly [number, T | Range<T>])[];

interface OverLife<T> {
  overLife?: Keys<T>;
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
    } & OverLife<OneColor>);

/** A colour is picked from `oneOf`, or between `min` and `max`, and multiplied by the curve. */
export interface VaryingColor extends Varying<Rgba> {
  oneOf?: Rgba[];
  perChannel?: boolean;
}

type Pair<T> = [number, T | Range<T>];

const isRange = <T>(value: T | Range<T>): value is Range<T> => 'min' in Object(value);

function curveEntries<In, Out>(
  value: Field<In, Out>,
): {
  overLife: v.OptionalSchema<Field<Keys<In>, Pair<Out>[]>, undefined>;
  smooth: v.OptionalSchema<Field<boolean>, false>;
  together: v.OptionalSchema<Field<boolean>, undefined>;
} {
  const either = v.pipe(
    v.union([value, record({ min: value, max: value })], `${infoOf(value).legal}, or { min, max }`),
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

export function varyingColor(about: string): Field<ColorInput, VaryingColor> {
  const one = rgba(about);
  const legal = `${infoOf(one).legal}; or an object with min and max or oneOf, overLife, or both`;
  const parts = record({
    min: v.optional(one),
    max: v.optional(one),
    oneOf: v.optional(list('Colours to pick from.', one, 1, 16)),
    perChannel: v.optional(flag('Each channel is drawn on its own between a min and a max.')),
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
        ? { min: x, max: x, curve: toCurve<Rgba>({}) }
        : {
            min: x.min ?? white,
            max: x.max ?? white,
            oneOf: x.oneOf,
            perChannel: x.perChannel,
            curve: toCurve<Rgba>(x),
          },
    ),
  );
  return annotate(schema, { kind: 'color', about, legal });
}
