import { quat, vec3 } from 'gl-matrix';
import { isNumbers, refuse } from '../../core/check.js';
import type { Vec3 } from '../../core/types.js';
import { DIRECTION, isDirection } from '../schema/fields.js';

/**
 * Where an emitter is and how it is turned, now and when time last passed. The births of a frame
 * are spread between the two. All are doubles, so that a slow emitter far away still moves evenly.
 */
export class Pose {
  readonly position = [0, 0, 0];
  readonly lastPosition = [0, 0, 0];
  /** Unit quaternions: x, y, z, w. */
  readonly turn = [0, 0, 0, 1];
  readonly lastTurn = [0, 0, 0, 1];
  scale = 1;
  /** True if `turn` differs from `lastTurn`. */
  isTurning = false;

  /** `axis` is the unit vector that a direction stands for, when it is not turned. */
  constructor(private readonly axis: number[]) {}

  /** Jumps to another pose. */
  copy({ position, turn, scale }: Pose): this {
    this.moveTo(position);
    this.turnTo(turn);
    this.scale = scale;
    this.arrive();
    this.stopTurning();
    return this;
  }

  moveTo(position: Vec3): void {
    for (let axis = 0; axis < 3; axis++) this.position[axis] = position[axis];
  }

  /** Takes a direction or a quaternion that `checkTurn` has passed. */
  turnTo(goal: ArrayLike<number>): void {
    const { axis, turn, lastTurn } = this;
    if (goal.length === 4) {
      quat.copy(turn, goal as quat);
    } else {
      const toward = vec3.normalize([0, 0, 0], goal as vec3);
      // The shortest turn is q ∝ (a × b, 1 + a · b). A half turn has no shortest, so any serves.
      const cosine = vec3.dot(axis, toward);
      if (1 + cosine < 1e-11) {
        quat.rotationTo(turn, axis, toward);
      } else {
        vec3.cross(turn, axis, toward);
        turn[3] = 1 + cosine;
      }
    }
    quat.normalize(turn, turn);
    // q and -q are the same rotation. The nearer one makes the way between the shorter.
    if (quat.dot(turn, lastTurn) < 0) quat.scale(turn, turn, -1);
    this.isTurning = !quat.exactEquals(turn, lastTurn);
  }

  /** Forgets the way that it came. */
  arrive(): void {
    for (let axis = 0; axis < 3; axis++) this.lastPosition[axis] = this.position[axis];
  }

  /** Forgets the way that it turned. */
  stopTurning(): void {
    if (this.isTurning) quat.copy(this.lastTurn, this.turn);
    this.isTurning = false;
  }
}

export function checkTurn(field: string, value: unknown): ArrayLike<number> {
  if (isDirection(value)) return value;
  if (isNumbers(value, 4) && quat.length(value as quat) > 1e-12) return value;
  return refuse(field, `${DIRECTION}, or a quaternion of 4`, value);
}
