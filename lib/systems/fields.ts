// Which fields a system's particles have, and what each may hold.
import * as check from '../core/check.js';
import { Attribute } from './attribute.js';

/** A particle, or some of its values, when fields are reached by name. */
export type ByName = Record<string, unknown>;

/** A field that a system has declared. A number has width 1. */
export interface OwnField {
  readonly name: string;
  readonly width: number;
  readonly start: readonly number[];
}

// prettier-ignore
const BUILT_IN: (keyof Attribute)[] = [
  'position', 'velocity', 'acceleration', 'lifeTime', 'age', 'color', 'colorFade', 'isAlive',
  'size', 'rotation',
];
const VECTORS = { position: 3, velocity: 3, acceleration: 3, color: 4, colorFade: 4 };

export class FieldSet {
  readonly own: readonly OwnField[];
  readonly names: readonly string[];
  private readonly widths = new Map(Object.entries(VECTORS));

  /** `declared` is the option `fields`. */
  constructor(declared: unknown = {}) {
    if (!check.isRecord(declared)) {
      check.refuse('fields', 'an object of starting values, such as { mass: 1 }', declared);
    }
    this.own = Object.entries(declared).map(([name, start]) => declare(name, start));
    this.names = [...BUILT_IN, ...Object.keys(declared)];
    for (const { name, width } of this.own) if (width > 1) this.widths.set(name, width);
  }

  checkKeys(owner: string, values: object): void {
    // An attribute's keys come in the order of `names`, which spares most of the searching.
    let n = 0;
    for (const key in values) {
      if (key === this.names[n++] || this.names.includes(key)) continue;
      const advice = `To give particles a field of your own, declare it with its starting value: super({ fields: { ${check.shorten(key)}: 0 } })`;
      check.refuseKey(owner, key, this.names, advice);
    }
  }

  checkAttribute(attribute: Attribute): void {
    const values = attribute as unknown as ByName;
    this.checkKeys('attribute', values);
    for (const name of this.names) this.checkValue('attribute', name, values[name]);
  }

  /** Checks what `addParticle` or `set` was given, and copies it, since it may be on loan. */
  checkValues(values: unknown, owner = 'values'): ByName {
    if (!check.isRecord(values)) {
      check.refuse(owner, `an object with any of ${this.names.join(', ')}`, values);
    }
    this.checkKeys(owner, values);
    const copy: ByName = {};
    for (const name of this.names) {
      const value = values[name];
      // Only for a size does `undefined` mean something: the system's.
      if (value === undefined && !(name === 'size' && name in values)) continue;
      this.checkValue(owner, name, value);
      copy[name] = check.isList(value) ? Array.from(value) : value;
    }
    return copy;
  }

  copyVectors(attribute: Attribute): ByName {
    const copy: ByName = {};
    for (const name of this.widths.keys()) {
      copy[name] = [...((attribute as unknown as ByName)[name] as Float32Array)];
    }
    return copy;
  }

  /** The values in which `after` differs from `before`, if there are any. */
  findChanges(before: Attribute, after: Attribute): ByName | undefined {
    let changes: ByName | undefined;
    for (const [name, value] of Object.entries(after)) {
      if (!isSame((before as unknown as ByName)[name], value)) (changes ??= {})[name] = value;
    }
    return changes;
  }

  /** Tells values from what a handler is called with: an event, an index or a time. */
  areValues(argument: unknown): boolean {
    if (!check.isRecord(argument)) return false;
    if (argument instanceof Attribute) return true;
    const parent = Object.getPrototypeOf(argument);
    const isPlain = parent === null || Object.getPrototypeOf(parent) === null;
    // Some libraries' events are plain objects.
    const marksEvent = (key: string): boolean => key in argument && !this.names.includes(key);
    return isPlain && !['type', 'target', 'preventDefault'].some(marksEvent);
  }

  private checkValue(owner: string, name: string, value: unknown): void {
    const field = `${owner}.${name}`;
    const width = this.widths.get(name);
    if (width) check.checkNumbers(field, value, width);
    else if (name === 'isAlive') check.checkBoolean(field, value);
    else if (name === 'lifeTime') check.checkNumber(field, value === Infinity ? 0 : value, 0);
    else if (name === 'size') check.checkNumber(field, value === undefined ? 0 : value, 0);
    else check.checkNumber(field, value);
  }
}

function isSame(a: unknown, b: unknown): boolean {
  if (!(a instanceof Float32Array) || !check.isList(b)) return Object.is(a, b);
  return a.length === b.length && a.every((part, k) => Object.is(part, b[k]));
}

function declare(name: string, start: unknown): OwnField {
  if (name in new Attribute()) {
    check.refuse('a name in fields', 'one that an Attribute does not have already', name);
  }
  if (check.isNumber(start)) return { name, width: 1, start: [start] };
  for (const width of [2, 3, 4]) {
    if (check.isNumbers(start, width)) return { name, width, start: Array.from(start) };
  }
  return check.refuse(`fields.${name}`, 'a finite number, or a vector of 2 to 4', start);
}

/** Copies checked values into a particle, whose vectors stay its own. */
export function assign(attribute: Attribute, values: ByName): void {
  const particle = attribute as unknown as ByName;
  for (const name in values) {
    const value = values[name];
    if (Array.isArray(value)) (particle[name] as Float32Array).set(value);
    else particle[name] = value;
  }
}
