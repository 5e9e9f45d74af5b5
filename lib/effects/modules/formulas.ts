// What the modules of a description stand for: functions over expression values.

import type { Integer } from '../../kernel/integer.js';
import { type Scalar, scalar, type ScalarLike } from '../../kernel/scalar.js';
import type { Vector } from '../../kernel/vector.js';
import type { Curve, Key, Varying } from '../../render/looks/look.js';
import type { Range } from '../schema/fields.js';

/** Each call gives another number in [0, 1). A particle keeps its numbers for life. */
export type Chance = () => Scalar;

/** What our own shapes get: it also knows the particle's birth number. */
export type Draws = Chance & { id?: Integer };

/** A place that our own shapes give, with the way that their surface faces there. */
export type Spot = Vector & { normal?: Vector };

/**
 * The description's `parameters` by name: a `Scalar` for a number, and a `Vector` for a vector or
 * for a colour's red, green and blue. An effect always passes it. It is optional and untyped so
 * that a program may still call one of its functions without it.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Values = any;

/** Where a particle is born, or how fast it sets off, seen from the emitter. */
export type Shape = (random: Chance, position?: Vector, parameters?: Values) => Vector;

/** A shape for velocity may also ask where, seen from the emitter, the particle is born. */
export type Launch = (random: Chance, position: Vector, parameters?: Values) => Vector;

/** The acceleration of a particle. It sees the particle half way through the step. */
export type Force = (particle: {
  position: Vector;
  velocity: Vector;
  age: Scalar;
  life: Scalar;
  random: Chance;
  parameters?: Values;
}) => Vector;

/** A point for each age, in seconds. */
export type Path = (age: Scalar, life: Scalar, parameters?: Values) => Vector;

/** A particle as a force sees it. */
export type Seen = Parameters<Force>[0];

/** What an entry of `forces` adds to the motion: dv/dt = acceleration - drag × v. */
export interface Influence {
  acceleration?: Force;
  drag?: (particle: Seen) => Scalar;
  /** Carries a particle for `h` seconds from now, whatever its velocity. Gives how fast it ends. */
  carry?: (particle: Seen, h: Scalar) => { shift: Vector; velocity: Vector };
  /** Multiplies how far its velocity takes it. */
  pace?: (particle: Seen) => Scalar;
  /** Above this speed, the excess dies away at the rate `damping`, or else at once. */
  limit?: (particle: Seen) => { speed: Scalar; damping?: ScalarLike };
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

/** A pick from the range, times the curve at the particle's share of its life. */
export function vary(value: Varying<ScalarLike>, { random, age, life }: Seen): Scalar {
  const picked = pick(value, random);
  const draws: Scalar[] = [];
  const valueOf = ([, min, max = min, draw = 0]: Key<ScalarLike>): Scalar =>
    pick({ min, max }, () => (draws[draw] ??= random()));
  return picked.mul(sample(value.curve, age.div(life), valueOf) ?? 1);
}

/** A curve's value at `t`, or nothing if it has no keys. */
export function sample<T, Value extends { mix(other: Value, t: Scalar): Value }>(
  { keys, smooth }: Curve<T>,
  t: Scalar,
  valueOf: (key: Key<T>) => Value,
): Value | undefined {
  if (keys.length === 0) return undefined;
  return keys.map(valueOf).reduce((value, next, i) => {
    const [from, to] = [keys[i - 1][0], keys[i][0]];
    const u = t
      .sub(from)
      .div(Math.max(to - from, 1e-6))
      .clamp(0, 1);
    // smoothstep: u² (3 - 2u)
    return value.mix(next, smooth ? u.mul(u).mul(u.mul(-2).add(3)) : u);
  });
}
