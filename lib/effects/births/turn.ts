// Rotations as unit quaternions: x, y, z, w. gl-matrix has these too, but a bundler would bring all
// of its quat and vec4 to every page with an effect, for these few lines.
import { vec3 } from 'gl-matrix';

export type Turn = number[];

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/** out = q / |q|, or its opposite, which is the same rotation, if that is nearer to `near`. */
export function normalize(out: Turn, q: ArrayLike<number>, near: Turn): Turn {
  const scale = (dot(q, near) < 0 ? -1 : 1) / Math.sqrt(dot(q, q));
  for (let part = 0; part < 4; part++) out[part] = q[part] * scale;
  return out;
}

/** A multiple of the shortest turn from one unit vector to another: q ∝ (a × b, 1 + a · b). */
export function turnBetween(out: Turn, a: vec3, b: vec3): Turn {
  const w = 1 + vec3.dot(a, b);
  // A half turn has no shortest, so any axis at right angles serves.
  if (w >= 1e-11) vec3.cross(out, a, b);
  else vec3.cross(out, Math.hypot(a[1], a[2]) < 1e-6 ? [0, 1, 0] : [1, 0, 0], a);
  out[3] = w >= 1e-11 ? w : 0;
  return out;
}

/** The angle between two rotations: cos(θ / 2) = a · b */
export function angleBetween(a: Turn, b: Turn): number {
  return 2 * Math.acos(Math.min(dot(a, b), 1));
}

/** Spherical linear interpolation: q = (a sin((1 - t) Ω) + b sin(t Ω)) / sin Ω, with Ω = θ / 2 */
export function slerp(a: Turn, b: Turn, t: number): Turn {
  const half = Math.max(angleBetween(a, b) / 2, 1e-6);
  return a.map(
    (_, i) => (a[i] * Math.sin((1 - t) * half) + b[i] * Math.sin(t * half)) / Math.sin(half),
  );
}
