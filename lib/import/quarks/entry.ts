// A value in the file, with its path. Reading through it refuses what is damaged, and says where.
import { checkNumber, isList, isRecord, refuse } from '../../core/check.js';

/** Longer lists of keys, bursts or behaviours are no editor's work, and would take long to convert. */
const MAX_ITEMS = 256;

export class Entry {
  constructor(
    readonly value: unknown,
    readonly path: string,
  ) {}

  /** JSON writes NaN as null, so that counts as missing too. */
  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** Most things in the file say what they are. */
  get type(): string {
    return this.get('type').text();
  }

  get(key: string): Entry {
    const { value, path } = this;
    if (!this.exists) return new Entry(undefined, `${path}.${key}`);
    if (!isRecord(value)) refuse(path, 'an object', value);
    return new Entry(Object.hasOwn(value, key) ? value[key] : undefined, `${path}.${key}`);
  }

  /** This value, or else the one under an older name. */
  or(other: Entry): Entry {
    return this.exists ? this : other;
  }

  /** Without a fallback, the number is required. Text that spells one serves, as in three.quarks. */
  number(fallback?: number, min?: number, max?: number): number {
    const value = this.value ?? fallback;
    const isSpelt = typeof value === 'string' && value.trim() !== '' && !isNaN(Number(value));
    return checkNumber(this.path, isSpelt ? Number(value) : value, min, max);
  }

  flag(fallback = false): boolean {
    return Boolean(this.value ?? fallback);
  }

  text(): string {
    const value = this.value ?? '';
    return typeof value === 'string' ? value : refuse(this.path, 'text', value);
  }

  list(most = MAX_ITEMS): Entry[] {
    const value = this.value ?? [];
    if (!isList(value)) refuse(this.path, 'a list', value);
    if (value.length > most) refuse(`the length of ${this.path}`, `at most ${most}`, value.length);
    return Array.from(value, (item, i) => new Entry(item, `${this.path}[${i}]`));
  }

  numbers(length?: number): number[] {
    const numbers = this.list(Infinity).map((item) => item.number(0));
    if (length && numbers.length !== length) refuse(this.path, `${length} numbers`, this.value);
    return numbers;
  }

  /** Some vectors are saved as a list, and some as an object. */
  vector(fallback?: Triple): Triple {
    if (!this.exists && fallback) return fallback;
    if (!isRecord(this.value)) return this.numbers(3) as Triple;
    return ['x', 'y', 'z'].map((key) => this.get(key).number(0)) as Triple;
  }
}

export type Triple = [number, number, number];
