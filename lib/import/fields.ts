// Reads the values of a file one by one, and remembers which keys were never asked for.
import { describeRange, isNumber, isRecord, refuse, shorten } from '../core/check.js';
import type { Tree } from './format.js';

/** A decimal number. `Number` alone would also take hexadecimal and "Infinity". */
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** Larger numbers mean a damaged file, and their products would not fit in a float32. */
const MOST = 1e12;

export class Fields {
  readonly #tree: Tree;
  /** The keys that are unread, and all keys, in small letters: tools differ in their capitals. */
  readonly #unread: Set<string>;
  readonly #keys: Map<string, string>;

  constructor(
    tree: unknown,
    readonly path = 'file',
  ) {
    this.#tree = isRecord(tree) ? tree : refuse(path, 'an object', tree);
    this.#keys = new Map(Object.keys(this.#tree).map((key) => [key.toLowerCase(), key]));
    this.#unread = new Set(this.#keys.keys());
  }

  /** The value as it is, or nothing if it is missing, null or empty text. */
  raw(key: string): unknown {
    this.#unread.delete(key.toLowerCase());
    const own = this.#keys.get(key.toLowerCase());
    const value = own === undefined ? undefined : this.#tree[own];
    return value === null || (typeof value === 'string' && !value.trim()) ? undefined : value;
  }

  has(key: string): boolean {
    return this.raw(key) !== undefined;
  }

  /** Without `usual`, the key is required. */
  number(key: string, usual?: number, min = -MOST, max = MOST): number {
    return toNumber(`${this.path}.${key}`, this.raw(key) ?? usual, min, max);
  }

  numbers(key: string, usual: number[]): number[] {
    const field = `${this.path}.${key}`;
    const value = this.raw(key) ?? usual;
    if (!Array.isArray(value) || value.length < usual.length) {
      refuse(field, `a list of ${usual.length} numbers`, value);
    }
    return usual.map((_, i) => toNumber(`${field}[${i}]`, value[i], -MOST, MOST));
  }

  flag(key: string, usual = false): boolean {
    const value = this.raw(key) ?? usual;
    return typeof value === 'string' ? !/^\s*(0[.0]*|false|no)\s*$/i.test(value) : Boolean(value);
  }

  text(key: string): string {
    const value = this.raw(key) ?? '';
    if (typeof value === 'object') refuse(`${this.path}.${key}`, 'text', value);
    return String(value).trim();
  }

  record(key: string): Fields {
    return new Fields(this.raw(key) ?? {}, `${this.path}.${key}`);
  }

  list(key: string, most: number): unknown[] {
    const value = this.raw(key) ?? [];
    if (Array.isArray(value) && value.length <= most) return value;
    return refuse(`${this.path}.${key}`, `a list of at most ${most} items`, value);
  }

  records(key: string, most: number): Fields[] {
    return this.list(key, most).map((item, i) => new Fields(item, `${this.path}.${key}[${i}]`));
  }

  /** The first few keys that were never read, and that hold more than 0, false or nothing. */
  unknown(harmless: RegExp): string[] {
    const isIdle = (value: unknown): boolean =>
      typeof value === 'object' ? Object.keys(value!).length === 0 : Number(value ?? 0) === 0;
    const keys = [...this.#unread].map((key) => this.#keys.get(key)!);
    const others = keys.filter((key) => !harmless.test(key) && !isIdle(this.raw(key)));
    return others.slice(0, 16).map(shorten);
  }
}

/** Text that spells a number is as good as the number. */
function toNumber(field: string, value: unknown, min: number, max: number): number {
  const isSpelt = typeof value === 'string' && value.length < 400 && DECIMAL.test(value.trim());
  const number = isSpelt ? Number(value) : value;
  return isNumber(number, min, max)
    ? number
    : refuse(field, describeRange('number', min, max), value);
}
