// What a description may hold. One schema gives the checks, the defaults and the types.
import * as v from 'valibot';
import { isNumber, isNumbers, isRecord, refuse } from '../core/check.js';
import { MAX_PARTICLES } from '../core/limits.js';
import { BIRTH_OF_CHILDREN, inheritedVelocity } from './modules/children.js';
import { emit } from './modules/emit.js';
import { transform } from './modules/transform.js';
import { colliders } from './modules/colliders/index.js';
import { forces } from './modules/forces/index.js';
import type { Force, Launch, Shape } from './modules/formulas.js';
import { looks } from './modules/looks/index.js';
import { explain } from './schema/explain.js';
import {
  choice,
  type Field,
  integer,
  leaf,
  list,
  number,
  range,
  rangeOf,
  record,
} from './schema/fields.js';
import { type Input, orFunction, type Output } from './schema/module.js';
import { shapes } from './modules/shapes/index.js';
import { tidy } from './schema/tidy.js';
import { checkVersion } from './schema/version.js';
import { velocities } from './modules/velocities/index.js';

/** The most descriptions in one layer: its own, and its children's at every depth. */
const MAX_MEMBERS = 16;
const MAX_LAYERS = 32;
const MAX_PARAMETERS = 32;

/** What the particles of an effect and those of its children have alike. */
const PARTICLES = {
  life: rangeOf(number('Seconds.', { min: 0.000001, max: 1e9, usual: [0.01, 12], example: 1 })),
  position: v.optional(orFunction<Shape>()(shapes.schema), { type: 'point' }),
  velocity: v.optional(orFunction<Launch>()(velocities.schema), { type: 'point' }),
  speed: v.optional(range('Multiplies the velocity.', { usual: [0, 10], example: 1 })),
  transform: v.optional(transform),
  forces: v.optional(
    list('What changes their motion.', orFunction<Force>()(forces.schema), 0, 16),
    [],
  ),
  colliders: v.optional(list('What they can hit.', colliders.schema, 0, 16), []),
  draw: v.optional(looks.schema, { type: 'billboard' }),
};

export interface ChildInput extends Input<typeof BIRTH_OF_CHILDREN> {
  effect: Input<typeof PARTICLES> & { children?: readonly ChildInput[] };
}

/** An entry of `children`, checked and with its defaults. */
export interface Child extends Output<typeof BIRTH_OF_CHILDREN> {
  effect: Particles;
}

export interface Particles extends Output<typeof PARTICLES> {
  children: Child[];
}

const child: Field<ChildInput, Child> = v.lazy(() => childRecord);
const children = v.optional(list('Particles that these give birth to.', child, 0, MAX_MEMBERS), []);
const childRecord = record({ ...BIRTH_OF_CHILDREN, effect: record({ ...PARTICLES, children }) });

export type ParameterValue = number | ArrayLike<number>;

const parameters = leaf<Readonly<Record<string, ParameterValue>>>(
  {
    kind: 'parameters',
    max: MAX_PARAMETERS,
    about: 'Starting values by name, which `set` changes while the effect runs.',
    legal: `an object of up to ${MAX_PARAMETERS} numbers, vectors of 3 numbers or colours of 4`,
  },
  (all) =>
    isRecord(all) &&
    Object.keys(all).length <= MAX_PARAMETERS &&
    Object.values(all).every((x) => isNumber(x) || isNumbers(x, 3) || isNumbers(x, 4)),
);

/** What a description holds for itself, apart from further layers. */
const LAYER = {
  emit,
  ...PARTICLES,
  children,
  capacity: v.optional(
    integer(
      'How many of the latest births each emitter keeps, living or dead. Older ones give way ' +
        'even if alive, so it takes rate × the longest life to lose none. Default: as many as that.',
      1,
      MAX_PARTICLES,
      { usual: [1, 20000], example: 1000 },
    ),
  ),
  space: v.optional(
    choice(
      "Left behind by the emitter, or carried and turned with it. Default: 'world'; in a layer, the effect's.",
      ['world', 'local'],
    ),
  ),
  inherit: v.optional(
    record({
      velocity: v.optional(
        inheritedVelocity("The share of the emitter's velocity that is added."),
        0,
      ),
    }),
  ),
  parameters: v.optional(parameters),
};

interface LayerInput extends Input<typeof LAYER> {
  layers?: readonly LayerInput[];
}

/** A description that is checked, and has its defaults. */
export interface Settings extends Output<typeof LAYER> {
  layers?: Settings[];
}

const layer: Field<LayerInput, Settings> = v.lazy(() => descriptionSchema);
const layers = list('Further kinds of particle from the same emitters.', layer, 0, MAX_LAYERS);
export const descriptionSchema = record({ ...LAYER, layers: v.optional(layers) });

/** A particle effect as plain data. Only `life` and a source of births in `emit` are required. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface keeps its name in editors
export interface EffectDescription extends v.InferInput<typeof descriptionSchema> {}

export function readDescription(description: unknown): Settings {
  checkMembers(description);
  if (isRecord(description) && 'version' in description) description = fromFile(description);
  const result = v.safeParse(descriptionSchema, description);
  return result.success ? result.output : explain('description', result.issues);
}

/** A parsed file, as far as it can be read without bringing the file reader into every page. */
function fromFile({ version, ...rest }: Record<string, unknown>): unknown {
  checkVersion(version);
  delete rest.$schema;
  return tidy(descriptionSchema, rest, 'description', (field, what) => {
    throw new RangeError(`psystem: ${field} ${what}, so pass the file through parseEffect first`);
  });
}

/** Counted before anything else, since a description that holds itself would never end. */
export function checkMembers(description: unknown): void {
  for (const layer of gather(description, 'layers', MAX_LAYERS, `at most ${MAX_LAYERS}`)) {
    gather(layer, 'children', MAX_MEMBERS - 1, `below ${MAX_MEMBERS}`);
  }
}

/** A description, and all the layers or all the children within it. */
function gather(root: unknown, key: 'layers' | 'children', most: number, legal: string): unknown[] {
  const all = [root];
  for (const one of all) {
    const inner = isRecord(one) && one[key];
    if (!Array.isArray(inner)) continue;
    const count = all.length - 1 + inner.length;
    if (count > most) refuse(`the number of ${key}, at all depths,`, legal, count);
    all.push(...inner.map((entry) => (key === 'layers' ? entry : entry?.effect)));
  }
  return all;
}
