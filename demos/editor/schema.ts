// All that the editor knows about effects, it reads from the JSON Schema that the package ships.
import json from 'psystem/effect.schema.json' with { type: 'json' };

export interface Schema {
  'x-kind'?: string;
  'x-usual'?: number[];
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

/** Follows a reference, and leaves out the user's own functions, since the editor runs no code. */
export function resolve(schema: Schema): Schema {
  const { $ref, anyOf, ...rest } = schema;
  if ($ref) return { ...FILE.definitions[$ref.split('/').pop()!], ...rest };
  const forms = anyOf?.filter((form) => !['function', 'parameter'].includes(kindOf(resolve(form))));
  return forms?.length === 1 && anyOf!.length > 1 ? resolve({ ...forms[0], ...rest }) : schema;
}

export function kindOf(schema: Schema): string {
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

/** 'perDistance' gives 'Per distance'. */
export function titleOf(key: string): string {
  const words = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words[0].toUpperCase() + words.slice(1);
}
