import { mat3, mat4, quat, vec3 } from 'gl-matrix';
import type { Vec3 } from '../../core/types.js';

/** Where an effect's particles come from, and which way it is turned. */
export class Emitter {
  /** Where it is. Doubles, so that a slow emitter far from the origin still moves evenly. */
  readonly position = new Float64Array(3);
  /** Where it was when time last passed. The next births are spread along the line between. */
  readonly previous = new Float64Array(3);
  readonly rotation = mat3.create();
  // Doubles, because near a half turn 1 + a · b has few digits left.
  private readonly turn = Float64Array.of(0, 0, 0, 1);
  private readonly toward = new Float64Array(3);
  private readonly matrix = mat4.create();

  /** `axis` is the unit vector that `aim` turns. */
  constructor(private readonly axis: vec3) {}

  moveTo(position: Vec3): void {
    for (let axis = 0; axis < 3; axis++) this.position[axis] = position[axis];
  }

  /** Forgets the way that it came. */
  settle(): void {
    this.previous.set(this.position);
  }

  aim(direction: Vec3): void {
    const { axis, toward, turn } = this;
    vec3.normalize(toward, direction as vec3);
    // The shortest turn is q ∝ (a × b, 1 + a · b). A half turn has no shortest, so any serves.
    const cosine = vec3.dot(axis, toward);
    if (1 + cosine < 1e-11) {
      quat.rotationTo(turn, axis, toward);
    } else {
      vec3.cross(turn, axis, toward);
      turn[3] = 1 + cosine;
    }
    mat3.fromQuat(this.rotation, quat.normalize(turn, turn));
  }

  /** From the emitter's own space to the world's. */
  get transform(): mat4 {
    return mat4.fromRotationTranslation(this.matrix, this.turn, this.position);
  }
}
