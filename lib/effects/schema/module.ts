// A module is a `type`, the options that go with it, and the formula that they stand for.
import * as v from 'valibot';
import { describeChoices } from '../../core/check.js';
import { annotate, type Field, record } from './fields.js';
import { type Live, toLive } from './live.js';

type Entries<Type extends string, E> = { type: v.LiteralSchema<Type, undefined> } & E;
export type Input<E extends v.ObjectEntries> = v.InferInput<v.StrictObjectSchema<E, undefined>>;
export type Output<E extends v.ObjectEntries> = v.InferOutput<v.StrictObjectSchema<E, undefined>>;

export interface Module<In, Out, Formula> {
  readonly type: string;
  readonly schema: Field<In, Out>;
  build(options: Out): Formula;
}

interface Definition<Type extends string, E extends v.ObjectEntries, Formula> {
  type: Type;
  about: string;
  options: E;
  /** Options for an editor to start with. Needed where the defaults alone are not legal. */
  example?: NoInfer<Input<E>>;
  /** A check across several options, and what it asks for, to follow "must be". */
  rule?: [(options: Output<E>) => boolean, string];
  build(options: Live<Output<E>>): Formula;
}

export function defineModule<const Type extends string, const E extends v.ObjectEntries, Formula>(
  definition: Definition<Type, E, Formula>,
): Module<Input<Entries<Type, E>>, Output<Entries<Type, E>>, Formula> {
  const { type, about, options, rule: [holds, legal] = [() => true, ''], build } = definition;
  // `v.literal` would do the same, and add to every page's size.
  const literal = { ...v.custom((given) => given === type), literal: type };
  const object = record({ type: literal, ...options }) as Field<Output<E>>;
  const info = { kind: 'module', about, legal, example: { type, ...definition.example } };
  const schema = annotate(v.pipe(object, v.check(holds, legal)), info);
  return { type, schema, build } as never;
}

type Modules = readonly { type: string; schema: v.GenericSchema; build(options: never): unknown }[];

/** Modules that can stand in the same place, told apart by `type`. */
export function oneOf<const M extends Modules>(
  about: string,
  modules: M,
): Omit<
  Module<
    v.InferInput<M[number]['schema']>,
    v.InferOutput<M[number]['schema']>,
    ReturnType<M[number]['build']>
  >,
  'type'
> {
  const choices = modules.map(({ type }) => type);
  const types = describeChoices(choices);
  const legal = `an object whose type is ${types}`;
  const schemas = modules.map(({ schema }) => schema) as unknown as v.VariantOptions<'type'>;
  const variant = v.variant('type', schemas, ({ expected }) =>
    expected === 'Object' ? legal : types,
  );
  return {
    schema: annotate(variant, { kind: 'modules', about, legal, choices }),
    build: (options: { type: string }) =>
      modules[choices.indexOf(options.type)].build(toLive(options) as never),
  } as never;
}

/** Lets a function of the user's own stand where a module can. */
export function orFunction<Formula>(): <In, Out>(
  schema: Field<In, Out>,
) => Field<In | Formula, Out | Formula> {
  const anyFunction = v.custom<Formula>(() => true);
  return (schema) => {
    const either = v.lazy((input) => (typeof input === 'function' ? anyFunction : schema));
    return Object.assign(either, { wrapped: schema });
  };
}
