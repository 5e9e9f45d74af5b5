// The kinds of value in a description. Each carries its check, its type and the text about it.
import * as v from 'valibot';
import * as check from '../../core/check.js';
import { type Amount, type Arrow, Parameter, type Rgba } from '../../core/parameter.js';
import type { Color, Vec3 } from '../../core/types.js';

/** A number drawn anew for each particle. */
export interface Range<T = number> {
  min: T;
  max: T;
}

/** Stands for the value of one of the description's `parameters`. */
export interface ParameterName {
  parameter: string;
}

export type Triple = [number, number, number];
export type Field<In, Out = In> = v.GenericSchema<In, Out>;

/** For an editor. They change nothing about what is legal. */
interface Hints {
  /** Where most values lie, for a slider to span. Default: from min to max. */
  usual?: [number, number];
  /** A good value to start from, where there is no default. */
  example?: unknown;
  /** Marks an angle or a rotation, which an editor shows in degrees. */
  unit?: 'radians' | 'quaternion';
}

export interface Bounds extends Hints {
  min?: number;
  max?: number;
}

/** What tools may know about a field. */
export interface FieldInfo extends Bounds {
  kind: string;
  /** What it means, with its unit. */
  about: string;
  /** What it accepts, to follow "must be". */
  legal: string;
  choices?: readonly string[];
  /** True if `{ parameter }` may stand in its place. */
  isSteerable?: boolean;
  /** What a list holds. */
  item?: v.GenericSchema;
}

/** A copy of the schema that carries `info`. A pipe that starts with it carries that too. */
export function annotate<In, Out>(schema: Field<In, Out>, info: FieldInfo): Field<In, Out> {
  return { ...schema, info } as Field<In, Out>;
}

export function infoOf(schema: v.GenericSchema): Partial<FieldInfo> {
  const { wrapped, info = {} } = schema as { wrapped?: v.GenericSchema; info?: object };
  return wrapped ? infoOf(wrapped) : info;
}

/** A value without parts. Lists are copied, so that changing a description later changes nothing. */
export function leaf<In, Out = In>(
  info: FieldInfo,
  test: (value: unknown) => boolean,
): Field<In, Out> {
  const copy = (value: In): Out => (check.isList(value) ? Array.from(value) : value) as Out;
  return annotate(v.pipe(v.custom<In>(test, info.legal), v.transform(copy)), info);
}

export function isParameterName(value: unknown): value is ParameterName {
  return (
    check.isRecord(value) && typeof value.parameter === 'string' && Object.keys(value).length === 1
  );
}

/** Like `leaf`, for `size` numbers that a parameter may stand in for. */
function steerable<In, Out, Size extends number>(
  size: Size,
  info: FieldInfo,
  test: (value: unknown) => boolean,
): Field<In | ParameterName, Out | Parameter<Size>> {
  const either = leaf<In | ParameterName>(info, (value) => isParameterName(value) || test(value));
  const read = (value: In | ParameterName): Out | Parameter<Size> =>
    isParameterName(value)
      ? new Parameter(value.parameter, size, info.legal, test)
      : (value as unknown as Out);
  return annotate(v.pipe(either, v.transform(read)), { ...info, isSteerable: true });
}

/** An object that refuses unknown keys. `explain` reads the messages that are given here. */
export function record<const E extends v.ObjectEntries>(
  entries: E,
): v.StrictObjectSchema<E, v.ErrorMessage<v.StrictObjectIssue>> {
  const keys = Object.keys(entries).join(', ');
  const object = v.strictObject(entries, ({ expected }) => {
    if (expected === 'never') return keys;
    if (expected === 'Object') return `an object with any of ${keys}`;
    return infoOf(entries[JSON.parse(expected)] as v.GenericSchema).legal ?? 'given';
  });
  // On its own, the validator would take [] for an object whose keys are all left out.
  const noList = v.custom<never>((value) => !check.isList(value), 'an object');
  return Object.assign(v.pipe(noList, object as never), { entries }) as never;
}

export function list<In, Out>(
  about: string,
  item: Field<In, Out>,
  min: number,
  max: number,
): Field<readonly In[], Out[]> {
  const legal = `a list of ${min} to ${max} items`;
  const fits = (value: unknown): boolean =>
    Array.isArray(value) && check.isNumber(value.length, min, max);
  // The length is checked first, so that a huge list is refused without being read.
  const schema = v.pipe(v.custom<In[]>(fits, legal), v.array(item));
  return annotate(schema as Field<readonly In[], Out[]>, {
    kind: 'list',
    about,
    legal,
    min,
    max,
    item,
  });
}

/** The keys of a curve: pairs of a time and a value, in order. */
export function curveKeys<In, Out>(
  about: string,
  time: Field<number>,
  value: Field<In, Out>,
): Field<readonly (readonly [number, In])[], [number, Out][]> {
  const pair = v.strictTuple([time, value], 'a pair: [time, value]');
  return v.pipe(
    list(about, pair as Field<readonly [number, In], [number, Out]>, 1, 32),
    v.check((keys) => keys.every(([t], i) => i === 0 || t >= keys[i - 1][0]), 'in order of time'),
  );
}

/** Degrees are the usual mistake, so an angle's message names its unit. */
const nounOf = ({ unit }: Bounds): string => (unit === 'radians' ? 'number of radians' : 'number');

export function number(about: string, bounds: Bounds = {}): Field<number> {
  const { min, max } = bounds;
  const legal = check.describeRange(nounOf(bounds), min, max);
  return leaf({ kind: 'number', about, legal, ...bounds }, (x) => check.isNumber(x, min, max));
}

/** A number, or a parameter. */
export function amount(about: string, bounds: Bounds = {}): Field<number | ParameterName, Amount> {
  const { min, max } = bounds;
  const legal = check.describeRange(nounOf(bounds), min, max);
  const test = (x: unknown): boolean => check.isNumber(x, min, max);
  return steerable(1, { kind: 'number', about, legal, ...bounds }, test);
}

export function integer(about: string, min: number, max: number, hints: Hints = {}): Field<number> {
  const legal = check.describeRange('whole number', min, max);
  const test = (x: unknown): boolean => check.isNumber(x, min, max) && Number.isInteger(x);
  return leaf({ kind: 'integer', about, legal, min, max, ...hints }, test);
}

export function flag(about: string): Field<boolean> {
  return leaf({ kind: 'flag', about, legal: 'true or false' }, (x) => typeof x === 'boolean');
}

export function choice<const T extends string>(about: string, choices: readonly T[]): Field<T> {
  const legal = check.describeChoices(choices);
  return leaf({ kind: 'choice', about, legal, choices }, (x) => choices.includes(x as T));
}

export function triple(about: string): Field<Vec3 | ParameterName, Arrow> {
  const info = { kind: 'vector', about, legal: '3 finite numbers' };
  return steerable(3, info, (x) => check.isNumbers(x, 3));
}

export function isDirection(value: unknown): value is Vec3 {
  return check.isNumbers(value, 3) && Math.hypot(value[0], value[1], value[2]) > 1e-12;
}

export const DIRECTION = '3 finite numbers, not all 0';

/** Any length will do: it comes out as a unit vector. */
export function direction(about: string): Field<Vec3 | ParameterName, Arrow> {
  const unit = (d: Arrow): Arrow =>
    d instanceof Parameter
      ? Object.assign(d, { isDirection: true })
      : (d.map((part) => part / Math.hypot(...d)) as Triple);
  return v.pipe(
    steerable<Vec3, Triple, 3>(3, { kind: 'vector', about, legal: DIRECTION }, isDirection),
    v.transform(unit),
  );
}

export const RGBA = '4 numbers from 0 to 1: red, green, blue, alpha';

export function isRgba(value: unknown): value is Color {
  return check.isNumbers(value, 4) && Array.from(value).every((part) => part >= 0 && part <= 1);
}

export function rgba(about: string): Field<Color | ParameterName, Rgba> {
  return steerable(4, { kind: 'rgba', about, legal: RGBA }, isRgba);
}

/** A colour that no parameter may stand in for. */
export function fixedRgba(about: string): Field<Color, number[]> {
  return leaf({ kind: 'rgba', about, legal: RGBA }, isRgba);
}

export const IN_ORDER = 'such that min is at most max';

/** True unless both are known now, and the first is the greater. */
export function isInOrder(min: Amount | undefined, max: Amount | undefined): boolean {
  return typeof min !== 'number' || typeof max !== 'number' || min <= max;
}

/** True for one number or parameter, and false for an object of several. */
export function isAmount(value: unknown): value is Amount {
  return typeof value === 'number' || value instanceof Parameter;
}

/** One value of the given kind, or two to draw between. */
export function rangeOf<In, Out extends Amount>(
  one: Field<In, Out>,
): Field<In | Range<In>, Range<Out>> {
  const info = infoOf(one) as FieldInfo;
  const legal = `${info.legal}, or { min, max }`;
  const schema = v.pipe(
    v.union([one, record({ min: one, max: one }) as Field<Range<In>, Range<Out>>], legal),
    v.transform((value) => (isAmount(value) ? { min: value, max: value } : value) as Range<Out>),
    v.check(({ min, max }) => isInOrder(min, max), IN_ORDER),
  );
  return annotate(schema, { ...info, kind: 'range', legal });
}

type AmountInput = number | ParameterName;

export function range(
  about: string,
  bounds: Bounds = {},
): Field<AmountInput | Range<AmountInput>, Range<Amount>> {
  return rangeOf(amount(about, bounds));
}

/** The options of a box. */
export const CORNERS = {
  min: triple('The corner with the least x, y and z.'),
  max: triple('The corner with the greatest x, y and z.'),
};

/** True if `holds` on every axis, or if a parameter keeps that from being known. */
export function onEveryAxis(
  { min, max }: Range<Arrow>,
  holds: (min: number, max: number) => boolean,
): boolean {
  return !Array.isArray(min) || !Array.isArray(max) || min.every((x, axis) => holds(x, max[axis]));
}
