import { vec3 } from 'gl-matrix';

export type Axes = Record<'look' | 'right' | 'up', vec3>;

const WORLD_UP = [0, 1, 0];

/** Each function of `vec3` writes its result to its first argument. */
export function faceEye(particlePosition: vec3, eyePosition: vec3, screenRight: vec3): Axes {
  const [look, right, up] = [vec3.create(), vec3.create(), vec3.create()];

  vec3.subtract(look, eyePosition, particlePosition);
  vec3.normalize(look, look);

  vec3.cross(right, WORLD_UP, look);
  if (vec3.length(right) < 0.0001) vec3.copy(right, screenRight);
  vec3.normalize(right, right);

  vec3.cross(up, look, right);
  return { look, right, up };
}
