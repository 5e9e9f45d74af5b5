// What the modules of a description stand for: functions over expression values.

import { type Scalar, scalar } from '../../kernel/scalar.js';
import type { Vector } from '../../kernel/vector.js';
import type { Range } from '../schema/fields.js';

/** Each call gives another number in [0, 1). A particle keeps its numbers for life. */
export type Chance = () => Scalar;

/** Where a particle is born, or how fast it sets off, seen from the emitter. */
export type Shape = (random: Chance) => Vector;

/** A shape for velocity may also ask where, seen from the emitter, the particle is born. */
export type Launch = (random: Chance, position: Vector) => Vector;

/** The acceleration of a particle. It sees the particle half way through the step. */
export type Force = (particle: {
  position: Vector;
  velocity: Vector;
  age: Scalar;
  life: Scalar;
  random: Chance;
}) => Vector;

/** A point for each age, in seconds. */
export type Path = (age: Scalar, life: Scalar) => Vector;

/** What an entry of `forces` adds to the motion: dv/dt = acceleration - drag × v. */
export interface Influence {
  acceleration?: Force;
  drag?: (random: Chance) => Scalar;
  path?: Path;
}

/** A solid, as a collider sees it. */
export interface Solid {
  /** How far along the line from `from` to `to` the solid is met: 0..1, or `MISS`. */
  sweep(from: Vector, to: Vector): Scalar;
  /** The way out of the solid, and the distance from its surface, which is negative inside. */
  surface(point: Vector): { normal: Vector; distance: Scalar };
}

export const MISS = 2;

/** x = min + r (max - min) */
export function pick({ min, max }: Range, random: Chance): Scalar {
  return min === max
    ? scalar(min)
    : random()
        .mul(max - min)
        .add(min);
}
