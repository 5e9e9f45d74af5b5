// A file's parameters. Any layer may declare one, and all the layers share it by name.
import type { Key, Layer, Value } from './data.js';

export interface Binding {
  parameter: string;
}

export const isBinding = (value: unknown): value is Binding =>
  typeof (value as Binding | undefined)?.parameter === 'string';

/** As in an effect, the first value that is given counts. */
export function parametersOf(layer: Layer, found = new Map<string, Value>()): Map<string, Value> {
  for (const [name, value] of Object.entries(layer.parameters ?? {})) {
    if (!found.has(name)) found.set(name, value);
  }
  for (const inner of layer.layers ?? []) parametersOf(inner, found);
  return found;
}

/** 'size', or else 'size2', 'size3' and so on. */
export function freeName(file: Layer, wanted: string): string {
  const taken = parametersOf(file);
  let name = wanted;
  for (let n = 2; taken.has(name); n++) name = wanted + n;
  return name;
}

export function declare(file: Layer, name: string, value: Value): Layer {
  return { ...file, parameters: { ...file.parameters, [name]: value } };
}

export function setParameter(file: Layer, name: string, value: Value): Layer {
  return redeclare(file, name, () => [[name, value]]);
}

export function renameParameter(file: Layer, name: string, to: string): Layer {
  if (!to) throw new RangeError('A parameter needs a name.');
  if (parametersOf(file).has(to)) throw new RangeError(`There is a parameter "${to}" already.`);
  const renamed = redeclare(file, name, (value) => [[to, value]]);
  return replaceUses(renamed, name, { parameter: to });
}

/** The places that used it keep its value. */
export function removeParameter(file: Layer, name: string): Layer {
  const without = redeclare(file, name, () => []);
  return replaceUses(without, name, parametersOf(file).get(name));
}

/** The path of each place that uses it. */
export function usesOf(value: unknown, name: string, path: Key[] = []): Key[][] {
  if (isBinding(value)) return value.parameter === name ? [path] : [];
  if (typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    typeof part === 'object'
      ? usesOf(part, name, [...path, Array.isArray(value) ? +key : key])
      : [],
  );
}

function redeclare(layer: Layer, name: string, as: (value: Value) => [string, Value][]): Layer {
  const entries = Object.entries(layer.parameters ?? {}).flatMap((entry) =>
    entry[0] === name ? as(entry[1]) : [entry],
  );
  return {
    ...layer,
    parameters: entries.length > 0 ? Object.fromEntries(entries) : undefined,
    layers: layer.layers?.map((inner) => redeclare(inner, name, as)),
  };
}

function replaceUses<T>(value: T, name: string, by: unknown): T {
  if (isBinding(value)) return value.parameter === name ? (by as T) : value;
  if (Array.isArray(value)) return value.map((item) => replaceUses(item, name, by)) as T;
  if (typeof value !== 'object' || !value) return value;
  const parts = Object.entries(value).map(([key, part]) => [key, replaceUses(part, name, by)]);
  return { ...value, ...Object.fromEntries(parts) };
}
