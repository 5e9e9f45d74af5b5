import type { vec3 } from 'gl-matrix';
import { checkNumbers, refuse, show } from './check.js';
import type { Vec3 } from './types.js';

/** A box along the axes. It includes its faces. */
export class BoundingBox {
  /** The corner with the least x, y and z. */
  readonly min: vec3;
  /** The corner with the greatest x, y and z. */
  readonly max: vec3;

  constructor(min: Vec3, max: Vec3) {
    // float32, like the particles, so that one placed on a face is inside.
    this.min = Float32Array.from(checkNumbers('BoundingBox min', min, 3));
    this.max = Float32Array.from(checkNumbers('BoundingBox max', max, 3));
    if (min[0] > max[0] || min[1] > max[1] || min[2] > max[2]) {
      refuse('BoundingBox min', `at most max, ${show(max)}, on every axis`, min);
    }
  }

  /** True inside the box and on its faces. */
  isPointInside(point: Vec3): boolean {
    for (let axis = 0; axis < 3; axis++) {
      const x = Math.fround(point[axis]);
      if (!(x >= this.min[axis] && x <= this.max[axis])) return false;
    }
    return true;
  }
}
