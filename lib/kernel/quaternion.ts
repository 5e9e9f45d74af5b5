import type { Scalar } from './scalar.js';
import { type Vector, vector } from './vector.js';

/** A rotation: the axis times sin(θ/2), and cos(θ/2). Any multiple stands for the same rotation. */
export interface Quaternion {
  axis: Vector;
  w: Scalar;
}

/** v' = v + 2 (w (u × v) + u × (u × v)) / |q|², for q = (u, w) */
export function rotate({ axis, w }: Quaternion, v: Vector): Vector {
  const across = axis.cross(v);
  const squared = axis.dot(axis).add(w.mul(w)).max(1e-12);
  return v.add(across.scale(w).add(axis.cross(across)).over(squared.mul(0.5)));
}

export function rotateBack({ axis, w }: Quaternion, v: Vector): Vector {
  return rotate({ axis, w: w.neg() }, v);
}

/** The shortest turn from +y to a direction: q ∝ (y × d, 1 + y · d). Straight down, it is about x. */
export function turnUpTo(direction: Vector): Quaternion {
  const { x, y, z } = direction.normalize();
  const w = y.add(1);
  const isOpposite = w.lessThan(1e-6);
  return { axis: vector(isOpposite.select(1, z), 0, x.neg()), w };
}
