// The format as a JSON Schema (draft 7), made from the schema that does the checks. `npm run docs`
// writes it to lib/effect.schema.json. Rules that span several values cannot be said in it.
//
// Three keywords are our own, for an editor's controls: "x-kind" says what a value stands for,
// "x-usual" gives the range that a slider should span, and "x-unit" marks angles and rotations.
import { MAX_TEXTURE_SIDE } from '../core/limits.js';
import { descriptionSchema } from '../effects/description.js';
import { type FieldInfo, infoOf } from '../effects/schema/fields.js';
import { bare, type Part, takesFunction } from '../effects/schema/parts.js';
import { VERSION } from './format.js';

type Json = Record<string, unknown>;

const reference = (name: string): Json => ({ $ref: `#/definitions/${name}` });

function object(properties: Json, required: string[]): Json {
  const needs = required.length > 0 ? { required } : {};
  return { type: 'object', properties, ...needs, additionalProperties: false };
}

function array(items: Json | Json[], minItems?: number, maxItems?: number): Json {
  return { type: 'array', items, minItems, maxItems };
}

const SIDE = { type: 'integer', minimum: 1, maximum: MAX_TEXTURE_SIDE };
const ZLIB = { type: 'string', description: 'RGBA bytes, top row first: zlib, then base64.' };
const HEX = { type: 'string', pattern: '^#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$' };

/** The values that have a form of their own in a file. */
const DEFINITIONS = {
  function: {
    'x-kind': 'function',
    description: 'A function of your own, by the name that parseEffect is given it under.',
    ...object({ function: { type: 'string' } }, ['function']),
  },
  parameter: {
    'x-kind': 'parameter',
    description: "The value of one of the description's parameters.",
    ...object({ parameter: { type: 'string' } }, ['parameter']),
  },
  pixels: object({ width: SIDE, height: SIDE, zlib: ZLIB }, ['width', 'height', 'zlib']),
  rgba: { anyOf: [array({ type: 'number', minimum: 0, maximum: 1 }, 4, 4), HEX] },
};

/** The values without parts, by their kind. */
const LEAVES: Record<string, (info: Partial<FieldInfo>) => Json> = {
  number: ({ min, max }) => ({ type: 'number', minimum: min, maximum: max }),
  integer: ({ min, max }) => ({ type: 'integer', minimum: min, maximum: max }),
  flag: () => ({ type: 'boolean' }),
  choice: ({ choices }) => ({ enum: choices }),
  vector: () => array({ type: 'number' }, 3, 3),
  numbers: ({ min, max }) => array({ type: 'number' }, min, max),
  rgba: () => reference('rgba'),
  function: () => reference('function'),
  parameters: ({ max }) => ({
    type: 'object',
    maxProperties: max,
    additionalProperties: { anyOf: [{ type: 'number' }, array({ type: 'number' }, 3, 4), HEX] },
  }),
  texture({ choices }) {
    const one = [{ enum: choices }, reference('pixels')];
    return { anyOf: [...one, array({ anyOf: one }, 1, 256)] };
  },
};

export function createJsonSchema(): Json {
  const definitions: Json = { ...DEFINITIONS };
  const names = new Map<Part, string>();

  /** What is large or holds itself is written once, under the key where it is first met. */
  function translate(schema: Part, key: string): Json {
    const own = bare(schema);
    const isShared = schema.type === 'lazy' || ['modules', 'color'].includes(infoOf(own).kind!);
    if (isShared && !names.has(own)) {
      names.set(own, key);
      definitions[key] = describe(own, key);
    }
    const json = isShared ? reference(names.get(own)!) : describe(own, key);
    const either = takesFunction(schema) ? { anyOf: [json, reference('function')] } : json;
    return { ...either, default: schema.default };
  }

  function describe(schema: Part, key: string): Json {
    const { kind, about, usual, unit, example } = infoOf(schema);
    const examples = example === undefined ? undefined : [example];
    return {
      'x-kind': kind,
      description: about,
      'x-usual': usual,
      'x-unit': unit,
      examples,
      ...shape(schema, key),
    };
  }

  function shape(schema: Part, key: string): Json {
    const { entries, options, items, literal } = schema;
    const info = infoOf(schema);
    const each = (parts: Part[]): Json[] => parts.map((part) => translate(part, key));
    if (literal) return { const: literal };
    if (options) return { anyOf: each(options) };
    if (items) return array(each(items), items.length, items.length);
    if (info.item) return array(translate(info.item, key), info.min, info.max);
    if (!entries) {
      const plain = LEAVES[info.kind!](info);
      return info.isSteerable ? { anyOf: [plain, reference('parameter')] } : plain;
    }
    const keys = Object.keys(entries);
    return object(
      Object.fromEntries(keys.map((name) => [name, translate(entries[name], name)])),
      keys.filter((name) => entries[name].type !== 'optional'),
    );
  }

  const { properties, required } = shape(descriptionSchema, '');
  const header = {
    $schema: { type: 'string', description: 'Where a text editor finds this schema.' },
    version: { const: VERSION, description: 'The version of the file format.' },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A psystem effect',
    ...object({ ...header, ...(properties as Json) }, ['version', ...(required as string[])]),
    definitions,
  };
}
