// The kinds of value in a description. Each carries its check, its type and the text about it.
import * as v from 'valibot';
import * as check from '../../core/check.js';
import type { Color, Vec3 } from '../../core/types.js';

/** A number drawn anew for each particle. */
export interface Range {
  min: number;
  max: number;
}

export type Triple = [number, number, number];
export type Field<In, Out = In> = v.GenericSchema<In, Out>;

/** For an editor. They change nothing about what is legal. */
interface Hints {
  /** Where most values lie, for a slider to span. Default: from min to max. */
  usual?: [number, number];
  /** A good value to start from, where there is no default. */
  example?: unknown;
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
  /** What a list holds. */
  item?: v.GenericSchema;
}

export function annotate<In, Out>(schema: Field<In, Out>, info: FieldInfo): Field<In, Out> {
  return v.pipe(schema, v.metadata({ ...info }));
}

export function infoOf(schema: v.GenericSchema): Partial<FieldInfo> {
  return 'wrapped' in schema ? infoOf(schema.wrapped as v.GenericSchema) : v.getMetadata(schema);
}

/** A value without parts. Lists are copied, so that changing a description later changes nothing. */
export function leaf<In, Out = In>(
  info: FieldInfo,
  test: (value: unknown) => boolean,
): Field<In, Out> {
  const copy = (value: In): Out => (check.isList(value) ? Array.from(value) : value) as Out;
  return annotate(v.pipe(v.custom<In>(test, info.legal), v.transform(copy)), info);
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

export function number(about: string, bounds: Bounds = {}): Field<number> {
  const { min, max } = bounds;
  const legal = check.describeRange('number', min, max);
  return leaf({ kind: 'number', about, legal, ...bounds }, (x) => check.isNumber(x, min, max));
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

export function triple(about: string): Field<Vec3, Triple> {
  return leaf({ kind: 'vector', about, legal: '3 finite numbers' }, (x) => check.isNumbers(x, 3));
}

export function isDirection(value: unknown): value is Vec3 {
  return check.isNumbers(value, 3) && Math.hypot(value[0], value[1], value[2]) > 1e-12;
}

export const DIRECTION = '3 finite numbers, not all 0';

/** Any length will do: it comes out as a unit vector. */
export function direction(about: string): Field<Vec3, Triple> {
  const unit = (d: Triple): Triple => d.map((part) => part / Math.hypot(...d)) as Triple;
  return v.pipe(
    leaf<Vec3, Triple>({ kind: 'vector', about, legal: DIRECTION }, isDirection),
    v.transform(unit),
  );
}

export function rgba(about: string): Field<Color, number[]> {
  const test = (x: unknown): boolean =>
    check.isNumbers(x, 4) && Array.from(x).every((channel) => channel >= 0 && channel <= 1);
  return leaf(
    { kind: 'rgba', about, legal: '4 numbers from 0 to 1: red, green, blue, alpha' },
    test,
  );
}

export const IN_ORDER = 'such that min is at most max';

export function range(about: string, bounds: Bounds = {}): Field<number | Range, Range> {
  const one = number(about, bounds);
  const legal = `${infoOf(one).legal}, or { min, max }`;
  const schema = v.pipe(
    v.union([one, record({ min: one, max: one })], legal),
    v.transform((value) => (typeof value === 'number' ? { min: value, max: value } : value)),
    v.check(({ min, max }) => min <= max, IN_ORDER),
  );
  return annotate(schema, { kind: 'range', about, legal, ...bounds });
}

/** The options of a box. */
export const CORNERS = {
  min: triple('The corner with the least x, y and z.'),
  max: triple('The corner with the greatest x, y and z.'),
};

export function inOrder({ min, max }: { min: Triple; max: Triple }): boolean {
  return min.every((least, axis) => least <= max[axis]);
}
