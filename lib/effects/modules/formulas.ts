// What the modules of a description stand for: functions over expression values.

import { type Scalar, scalar, type ScalarLike } from '../../kernel/scalar.js';
import type { Vector } from '../../kernel/vector.js';
import type { Range } from '../schema/fields.js';

/** Each call gives another number in [0, 1). A particle keeps its numbers for life. */
export type Chance = () => Scalar;

/**
 * The description's `parameters` by name: a `Scalar` for a number, and a `Vector` for a vector or
 * for a colour's red, green and blue. An effect always passes it. It is optional and untyped so
 * that a program may still call one of its functions without it.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Parameters = any;

/** Where a particle is born, or how fast it sets off, seen from the emitter. */
export type Shape = (random: Chance, position?: Vector, parameters?: Parameters) => Vector;

/** A shape for velocity may also ask where, seen from the emitter, the particle is born. */
export type Launch = (random: Chance, position: Vector, parameters?: Parameters) => Vector;

/** The acceleration of a particle. It sees the particle half way through the step. */
export type Force = (particle: {
  position: Vector;
  velocity: Vector;
  age: Scalar;
  life: Scalar;
  random: Chance;
  parameters?: Parameters;
}) => Vector;

/** A point for each age, in seconds. */
export type Path = (age: Scalar, life: Scalar, parameters?: Parameters) => Vector;

/** What an entry of `forces` adds to the motion: dv/dt = acceleration - drag × v. */
export interface Influence {
  acceleration?: Force;
  drag?: (random: Chance) => Scalar;
  path?: Path;
  /** True if it stands somewhere in the world, and so does not grow with an emitter's scale. */
  isPlaced?: boolean;
}

/** A piece of a solid's surface, as seen from a point. */
export interface Face {
  /** The way out of the solid. */
  normal: Vector;
  /** Negative inside. */
  distance: Scalar;
  /** 1 / radius on a ball, and -1 / radius within one. A flat face has none. */
  curvature?: Scalar;
  /** The share of a step along the face that takes a particle `margin` past its edge. */
  edge?(step: Vector, margin: Scalar): Scalar;
}

/** A solid, as a collider sees it. */
export interface Solid {
  /** The faces that the point `start + shift` can meet. The two are apart to keep their digits. */
  faces(start: Vector, shift: Vector): Face[];
  /** True if it lies around the open space, so that a line between two open points is open too. */
  surrounds: boolean;
  /** The largest length in its formulas, which tells how much they round. */
  size: ScalarLike;
}

/** x = min + r (max - min) */
export function pick({ min, max }: Range<ScalarLike>, random: Chance): Scalar {
  return min === max ? scalar(min) : random().mul(scalar(max).sub(min)).add(min);
}
