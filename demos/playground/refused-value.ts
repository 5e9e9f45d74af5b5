// The library refuses a bad value only after `resetParticle` has returned, when the line that set
// it is no longer on the stack. To find that line, we run the method again and watch the field.
import { Attribute, type PSystem } from 'psystem';
import { FILE, lineIn } from './stack.js';

type Fields = Record<string | symbol, unknown>;

/** A mistake may be in a branch that is seldom taken. */
const TRIES = 2000;

/** The latest call of `resetParticle`, and the script that it is in. */
let latest: { system: PSystem; particle: Attribute } | undefined;
let watched = { script: '', method: '' };

export function watchResets(prototype: PSystem, script: string): void {
  const { resetParticle } = prototype;
  latest = undefined;
  watched = { script, method: String(resetParticle) };
  if (typeof resetParticle !== 'function') return;
  prototype.resetParticle = function (particle, ...rest) {
    latest = { system: this, particle };
    return resetParticle.call(this, particle, ...rest);
  };
}

/** The line that set the value, if the error is the library's refusal of one from `resetParticle`. */
export function lineOfRefusedValue({ message, stack = '' }: Error): number | undefined {
  const [, how, field] = /^psystem: attribute(\.| has no key ")([^\s"[]+)/.exec(message) ?? [];
  if (!field || !latest) return undefined;
  const { system, particle } = latest;
  const isUnknown = how !== '.';
  for (let i = 0; i < TRIES; i++) {
    const line = replay(system, particle, field, isUnknown);
    if (line) return line;
  }
  const isAtBirth = /\b(addParticle|reset)\b/.test(stack.split(FILE)[0]);
  return isAtBirth ? lineThatNames(field) : undefined;
}

function replay(
  system: PSystem,
  particle: Attribute,
  field: string,
  isUnknown: boolean,
): number | undefined {
  // For the field and each of its parts: the line that spoiled it, unless a later one mended it.
  const spoiled = new Map<unknown, number | undefined>();
  function note(part: unknown, isGood: boolean): void {
    if (isGood) spoiled.delete(part);
    else if (!spoiled.has(part)) spoiled.set(part, lineIn(new Error()));
  }

  const blank = blankValue(particle, field);
  let value = blank;
  if (Array.isArray(blank)) {
    value = new Proxy(blank, {
      set(parts, part, number) {
        note(part, Number.isFinite(number));
        return Reflect.set(parts, part, number);
      },
    });
    // As a Float32Array has.
    const set = (numbers: ArrayLike<number>): unknown => Object.assign(value!, Array.from(numbers));
    Object.defineProperty(blank, 'set', { value: set });
  }
  const spy = new Proxy(particle, {
    get: (target, key) => (key === field ? value : Reflect.get(target, key)),
    set(target, key, given) {
      if (key !== field) return Reflect.set(target, key, given);
      note(field, !isUnknown && isLegal(field, given, blank));
      value = given;
      return true;
    },
  });
  try {
    system.resetParticle(spy);
  } catch {
    // What was noted up to here still counts.
  }
  return [...spoiled.values()].find(Boolean);
}

function blankValue(particle: Attribute, field: string): unknown {
  const builtIn = new Attribute();
  const value = ((field in builtIn ? builtIn : particle) as unknown as Fields)[field];
  if (isVector(value)) return Array.from(value, (part) => part || 0);
  return field in builtIn ? value : 0;
}

function isLegal(field: string, value: unknown, blank: unknown): boolean {
  if (isVector(blank)) {
    return isVector(value) && value.length === blank.length && value.every(Number.isFinite);
  }
  if (field === 'isAlive') return typeof value === 'boolean';
  if (field === 'lifeTime') return typeof value === 'number' && value >= 0;
  if (field === 'size') return value === undefined || (Number.isFinite(value) && +value! >= 0);
  return Number.isFinite(value);
}

function isVector(value: unknown): value is number[] {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** For a mistake that does not come again: the method's last mention of the field, or its head. */
function lineThatNames(field: string): number | undefined {
  const start = watched.script.indexOf(watched.method);
  if (start < 0) return undefined;
  const at = start + Math.max(watched.method.lastIndexOf(field), 0);
  return watched.script.slice(0, at).split('\n').length;
}
