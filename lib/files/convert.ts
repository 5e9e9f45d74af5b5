// A file is its description, but for three kinds of value that JSON has no form for, or a second
// one: functions, textures and colours. The schema says where these stand.
import { isList, isRecord, refuseKey } from '../core/check.js';
import { descriptionSchema } from '../effects/description.js';
import { infoOf, isParameterName } from '../effects/schema/fields.js';
import { bare, formOf, type Part, takesFunction } from '../effects/schema/parts.js';
import { blame, fieldAt, type Path } from './format.js';

type Converter = (value: unknown, path: Path) => unknown;
export type Converters = Record<'function' | 'texture' | 'rgba', Converter>;

/**
 * A copy, with those values converted and the keys in the schema's order. It refuses unknown keys,
 * and leaves whatever else is wrong for the validator to explain.
 */
export function convert(description: unknown, converters: Converters): Record<string, unknown> {
  function copy(schema: Part, value: unknown, path: Path): unknown {
    const apply = (kind: keyof Converters, one = value, at = path): unknown =>
      blame(at, () => converters[kind](one, at));
    const form = formOf(bare(schema), value);
    const { kind, item } = infoOf(form);

    if (kind === 'parameters' && isRecord(value)) {
      const entries = Object.entries(value);
      return Object.fromEntries(entries.map(([name, x]) => [name, isList(x) ? Array.from(x) : x]));
    }
    if (isParameterName(value) && !form.entries) return { ...value };
    const isFunction = typeof value === 'function' || (isRecord(value) && 'function' in value);
    if (kind === 'function' || (isFunction && takesFunction(schema))) return apply('function');
    if (kind === 'texture' && Array.isArray(value)) {
      return value.map((frame, i) => apply(kind, frame, [...path, i]));
    }
    if (kind === 'texture' || kind === 'rgba') return apply(kind);
    if (isList(value)) {
      return Array.from(value, (one, i) => {
        const inner = item ?? form.items?.[i];
        return inner ? copy(inner, one, [...path, i]) : one;
      });
    }
    if (!isRecord(value)) return value;

    const { entries, options = [] } = form;
    if (!entries) {
      // A module without a type may have one that is misspelt.
      const keys = new Set(options.flatMap((option) => Object.keys(option.entries ?? {})));
      if (takesFunction(schema)) keys.add('function');
      if (kind === 'modules' && !('type' in value)) checkKnown(value, [...keys], path);
      return value;
    }
    checkKnown(value, Object.keys(entries), path);
    const given = Object.keys(entries).filter((key) => value[key] !== undefined);
    return Object.fromEntries(
      given.map((key) => [key, copy(entries[key], value[key], [...path, key])]),
    );
  }
  return copy(descriptionSchema, description, []) as Record<string, unknown>;
}

export function checkKnown(value: object, legal: readonly string[], path: Path): void {
  for (const key of Object.keys(value)) {
    if (!legal.includes(key)) blame([...path, key], () => refuseKey(fieldAt(path), key, legal));
  }
}
