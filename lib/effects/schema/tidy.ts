// A file may spell a value in several ways: " Cone ", "200", "TRUE", "#ff8000". The schema says
// what kind of value stands where, so each has one meaning.
import { isRecord, refuse } from '../../core/check.js';
import { infoOf } from './fields.js';
import { bare, formOf, type Part } from './parts.js';

/** Hears of a packed texture or a function's name, which only `parseEffect` can read. */
type OnPacked = (field: string, what: string) => void;

/** A copy, spelt as a description is. What makes no sense is left for the validator to explain. */
export function tidy(schema: Part, value: unknown, field: string, onPacked?: OnPacked): unknown {
  const own = bare(schema);
  if (typeof value === 'string') {
    const readings = (own.options ?? [own]).map((form) => readText(form, value, field));
    return readings.find((reading) => reading !== value) ?? value;
  }
  if (Array.isArray(value)) {
    const form = formOf(own, value);
    const { kind, item } = infoOf(form);
    const holdsNumbers = ['vector', 'numbers', 'rgba'].includes(kind!);
    return value.map((one, i) => {
      if (holdsNumbers) return typeof one === 'string' ? toNumber(one, `${field}[${i}]`) : one;
      const inner = kind === 'texture' && !Array.isArray(one) ? form : (item ?? form.items?.[i]);
      return inner ? tidy(inner, one, `${field}[${i}]`, onPacked) : one;
    });
  }
  if (!isRecord(value)) return value;

  const { kind, choices } = infoOf(own);
  const copy = { ...value };
  if (kind === 'parameters') {
    return Object.fromEntries(
      Object.entries(value).map(([name, one]) => [name, tidyValue(one, `${field}.${name}`)]),
    );
  }
  if ('function' in value) onPacked?.(field, 'names a function');
  if (kind === 'texture') {
    if (!('zlib' in value)) return value;
    onPacked?.(field, 'is a packed texture');
    for (const side of ['width', 'height']) copy[side] = toNumber(copy[side], `${field}.${side}`);
  }
  if (kind === 'modules' && 'type' in value) copy.type = toChoice(value.type, choices!);
  for (const [key, inner] of Object.entries(formOf(own, copy).entries ?? {})) {
    if (key in copy) copy[key] = tidy(inner, copy[key], `${field}.${key}`, onPacked);
  }
  return copy;
}

/** A parameter's value may be a number, a list of numbers or a colour. */
function tidyValue(value: unknown, field: string): unknown {
  if (Array.isArray(value)) return value.map((one, i) => toNumber(one, `${field}[${i}]`));
  const isHex = typeof value === 'string' && value.trim().startsWith('#');
  return isHex ? readHex(value, field) : toNumber(value, field);
}

function readText(form: Part, text: string, field: string): unknown {
  const { kind, choices } = infoOf(form);
  if (kind === 'number' || kind === 'integer') return toNumber(text, field);
  if (kind === 'flag') return toChoice(text, [true, false]);
  if (kind === 'rgba') return readHex(text, field);
  return kind === 'choice' || kind === 'texture' ? toChoice(text, choices!) : text;
}

function toChoice(value: unknown, choices: readonly unknown[]): unknown {
  if (typeof value !== 'string') return value;
  const typed = value.normalize('NFKC').replace(/\s/g, '').toLowerCase();
  return choices.find((choice) => String(choice).toLowerCase() === typed) ?? value;
}

/** The number that a text spells. Any other value comes back as it is. */
export function toNumber(value: unknown, field: string): unknown {
  if (typeof value !== 'string') return value;
  // A word processor puts a true minus sign in place of the hyphen.
  const text = value.trim().replace('\u2212', '-');
  if (/^[+-]?\d[\d.]*,[\d.,]+$/.test(text)) {
    refuse(field, 'a number with no comma, which could mark decimals or thousands', value);
  }
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : value;
}

/** #rgb, #rgba, #rrggbb or #rrggbbaa, as in CSS. */
function readHex(text: string, field: string): number[] {
  const digits =
    text.trim().match(/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i)?.[1] ??
    refuse(field, 'a colour such as "#ff8000", or 4 numbers from 0 to 1', text);
  return (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits)
    .padEnd(8, 'f')
    .match(/../g)!
    .map((pair) => parseInt(pair, 16) / 255);
}
