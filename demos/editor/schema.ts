// All that the editor knows about effects, it reads from the JSON Schema that the package ships.
import json from 'psystem/effect.schema.json' with { type: 'json' };
import type { Key } from './data.js';

export interface Schema {
  'x-kind'?: string;
  'x-usual'?: number[];
  'x-unit'?: string;
  /** Set by `resolve`, where a parameter may stand in for the value. */
  isSteerable?: boolean;
  $ref?: string;
  description?: string;
  default?: unknown;
  examples?: unknown[];
  type?: string;
  const?: string;
  enum?: string[];
  anyOf?: Schema[];
  minimum?: number;
  maximum?: number;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema | Schema[];
  minItems?: number;
  maxItems?: number;
}

export const FILE = json as unknown as Schema & { definitions: Record<string, Schema> };

/**
 * Follows a reference. It leaves out the user's own functions, since the editor runs no code, and
 * turns the choice of a parameter into a mark.
 */
export function resolve(schema: Schema): Schema {
  const { $ref, anyOf = [], ...rest } = schema;
  if ($ref) return { ...FILE.definitions[$ref.split('/').pop()!], ...rest };
  const kinds = anyOf.map((form) => kindOf(resolve(form)));
  if (!['function', 'parameter'].includes(kinds[1])) return schema;
  return resolve({ ...anyOf[0], ...rest, isSteerable: kinds[1] === 'parameter' });
}

/** The schema of the single value at a path of a file. */
export function schemaAt(file: unknown, path: Key[], from: Schema = FILE): Schema {
  const schema = resolve(from);
  const { anyOf, properties, items } = schema;
  if (path.length === 0) return anyOf ? schemaAt(file, path, anyOf[0]) : schema;
  const [key, ...rest] = path;
  const value = file as Record<Key, unknown>;
  if (anyOf) {
    const isModule = kindOf(schema) === 'modules';
    const form = anyOf.find((one) => (isModule ? typeOf(one) === value.type : one.properties));
    return schemaAt(file, path, form);
  }
  const inner = properties?.[key] ?? (Array.isArray(items) ? items[key as number] : items);
  // A curve's key is a factor, whatever it multiplies.
  return key === 'overLife' ? { 'x-usual': [0, 2] } : schemaAt(value[key], rest, inner);
}

export function kindOf(schema: Schema): string {
  // A list of pairs
  if (
    Array.isArray((schema.items as Schema | undefined)?.items) &&
    !(schema.items as Schema)['x-kind']
  )
    return 'curve';
  return schema['x-kind'] ?? (schema.properties ? 'object' : 'either');
}

export const typeOf = (module: Schema): string => module.properties!.type.const!;

/** A legal value to begin with. */
export function starter(unresolved: Schema): unknown {
  const schema = resolve(unresolved);
  const { properties, required = [], examples, items, anyOf, minimum = -Infinity } = schema;
  if (properties) {
    const parts = required.map((key) => [key, starter(properties[key])]);
    return { ...Object.fromEntries(parts), ...(examples?.[0] as object) };
  }
  const known = schema.default ?? examples?.[0] ?? schema.const ?? schema.enum?.[0];
  if (known !== undefined) return known;
  if (kindOf(schema) === 'curve')
    return [
      [0, 1],
      [1, 0],
    ];
  if (kindOf(schema) === 'vector') return [0, 1, 0];
  if (anyOf) return starter(anyOf[0]);
  if (Array.isArray(items)) return items.map(starter);
  if (items) return Array.from({ length: schema.minItems ?? 0 }, () => starter(items));
  if (schema.type === 'boolean') return false;
  return Math.min(Math.max(1, minimum), schema.maximum ?? Infinity);
}

/** The ends of a slider. */
export function usualRange(schema: Schema): number[] {
  const { minimum = -10, maximum = Math.max(minimum, 0) + 10 } = schema;
  return schema['x-usual'] ?? [minimum, maximum];
}

/** The schema's words about a value, in the units that the editor shows. */
export function aboutOf(schema: Schema): string {
  const about = schema.description ?? schema.anyOf?.[0].description ?? '';
  return about
    .replace('radians', 'degrees')
    .replace('Radians', 'Degrees')
    .replace('π/2', '90')
    .replace(/a quaternion.*/, 'degrees about x, then y, then z.');
}

/** 'perDistance' gives 'Per distance'. */
export function titleOf(key: string): string {
  const words = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
