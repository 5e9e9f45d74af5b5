// One Babylon.js particle system, as the parts of the converter see it.
import type { Fields } from '../fields.js';
import { between, brief, clamp, round, type Span } from '../values.js';

export interface System {
  file: Fields;
  name: string;
  /** Its own seconds in one of ours. It adds updateSpeed to its time in each 60th of a second. */
  pace: number;
  /** Whether a GPUParticleSystem saved it. */
  isGpu: boolean;
  /** Makes a note that starts with the system's name. */
  note(sentence: string): void;
}

export type Keys<T> = [number, T][];

/** Babylon.js is left-handed, so z is mirrored. */
export function vectorOf(file: Fields, key: string, usual = [0, 0, 0], factor = 1): number[] {
  const [x, y, z] = file.numbers(key, usual);
  return [x, y, -z].map((part) => round(part * factor));
}

/** The range from minName to maxName. */
export function spanOf(file: Fields, name: string, usual: number): Span {
  return between(file.number(`min${name}`, usual), file.number(`max${name}`, usual));
}

/** A gradient's keys, in order of time. Our curves have room for these and `overLife`'s two more. */
export function keysOf<T>(system: System, key: string, read: (key: Fields) => T): Keys<T> {
  const all = system.file
    .records(key, 1024)
    .map((one): [number, T] => [clamp(one.number('gradient'), 0, 1), read(one)])
    .sort(([a], [b]) => a - b);
  const most = 30;
  if (all.length <= most) return all;
  system.note(`${key} is thinned from ${all.length} keys to ${most}.`);
  return Array.from(
    { length: most },
    (_, i) => all[Math.round((i * (all.length - 1)) / (most - 1))],
  );
}

/** A gradient of numbers. Old files have one `factor` where newer ones have two to draw between. */
export function factorsOf(system: System, key: string, change = (x: number) => x): Keys<Span> {
  return keysOf(system, key, (one) => {
    const first = one.number(one.has('factor1') ? 'factor1' : 'factor');
    return between(change(first), change(one.number('factor2', first)));
  });
}

/** On the CPU a particle draws anew for each key, and until the first key it has the second's value. */
export function overLife<T>(system: System, keys: Keys<T>): { overLife: Keys<T>; together?: true } {
  if (system.isGpu) return { overLife: keys, together: true };
  const [[start], second] = keys;
  return { overLife: start > 0 && second ? [[start, second[1]], ...keys] : keys };
}

export function curveOf(system: System, keys: Keys<Span>): { overLife: Keys<number | Span> } {
  return overLife(
    system,
    keys.map(([time, span]) => [time, brief(span)]),
  );
}

/**
 * Life and starting size may follow the system's own time, which ours cannot. Gives the range of
 * all that such a gradient holds, or nothing if there is none.
 */
export function overDuration(system: System, key: string, what: string): Span | undefined {
  const spans = factorsOf(system, key).map(([, span]) => span);
  if (spans.length === 0 || !system.file.number('targetStopDuration', 0)) return undefined;
  if (spans.some(({ min, max }) => min !== spans[0].min || max !== spans[0].max)) {
    system.note(`${what} is drawn at random from its gradient, and does not follow the time.`);
  }
  return between(
    Math.min(...spans.map(({ min }) => min)),
    Math.max(...spans.map(({ max }) => max)),
  );
}
