// What every part of the conversion knows of a system: where its particles start from, and when.
import { type quat, vec3 } from 'gl-matrix';
import type { EffectDescription } from '../../effects/description.js';
import type { Entry, Triple } from './entry.js';
import type { Placement, Scene, System } from './scene.js';
import { boundsOf, readValue, type Value } from './values.js';

export type Layer = EffectDescription;
export type Child = NonNullable<Layer['children']>[number];
export type Particles = Child['effect'];

/** three.quarks does some things once a frame. They are converted as at this frame rate. */
export const FPS = 60;

export const MODE = { billboard: 0, stretched: 1, mesh: 2, trail: 3, horizontal: 4, vertical: 5 };

export interface Source extends System {
  scene: Scene;
  /** Shares of the duration at which particles are born. */
  times: number[];
  /** Whether the placement's scale also holds for sizes. */
  scalesSize: boolean;
  /** Set if a start size that follows a curve is kept, by the `pick` of a child's entry. */
  picksSize?: boolean;
}

export function valueOf({ note }: System, entry: Entry, fallback = 0): Value {
  return readValue(entry, fallback, note);
}

/** A start value may follow a curve over the duration. Here it can only be a range. */
export function atBirth(source: Source, value: Value, what: string): Value {
  if (drifts(source, value)) source.note(`changes its ${what} over time, which is random instead`);
  return boundsOf(value, source.times);
}

export function drifts({ times }: Source, value: Value): boolean {
  const { min, max } = boundsOf(value, times);
  return !!value.curve && max - min > 0.1 * Math.max(max, -min);
}

export function startValue(source: Source, key: string, what: string, fallback = 0): Value {
  return atBirth(source, valueOf(source, source.ps.get(key), fallback), what);
}

/** Of several behaviours that set the same thing, the last has its way. */
export function lastOf({ behaviors }: System, ...types: string[]): Entry | undefined {
  return behaviors.findLast(({ type }) => types.includes(type));
}

export function turned(vector: Triple, rotation: quat): Triple {
  return vec3.transformQuat([0, 0, 0], vector, rotation) as Triple;
}

export function meanScale({ scale: [x, y, z] }: Placement): number {
  return (Math.abs(x) + Math.abs(y) + Math.abs(z)) / 3;
}

export function isEven(scales: number[]): boolean {
  const sizes = scales.map(Math.abs);
  return Math.min(...sizes) >= 0.9 * Math.max(...sizes);
}
