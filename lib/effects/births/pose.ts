import { vec3 } from 'gl-matrix';
import { isNumbers, refuse } from '../../core/check.js';
import type { Vec3 } from '../../core/types.js';
import { DIRECTION, isDirection } from '../schema/fields.js';
import { dot, normalize, turnBetween } from './turn.js';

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
  /** The clock's time that `lastPosition` and `lastTurn` are from. */
  settledAt = -1;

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
    const q =
      goal.length === 4 ? goal : turnBetween(turn, axis, vec3.normalize([0, 0, 0], goal as vec3));
    // The nearer of q and -q makes the way between the shorter.
    normalize(turn, q, lastTurn);
    this.isTurning = turn.some((part, i) => part !== lastTurn[i]);
  }

  /** Forgets its way, if time has passed. One that gives no birth is told so only when it is steered. */
  settle(now: number): void {
    if (now === this.settledAt) return;
    this.settledAt = now;
    this.arrive();
    this.stopTurning();
  }

  /** Forgets the way that it came. */
  arrive(): void {
    for (let axis = 0; axis < 3; axis++) this.lastPosition[axis] = this.position[axis];
  }

  /** Forgets the way that it turned. */
  stopTurning(): void {
    if (this.isTurning) Object.assign(this.lastTurn, this.turn);
    this.isTurning = false;
  }
}

export function checkTurn(field: string, value: unknown): ArrayLike<number> {
  if (isDirection(value)) return value;
  if (isNumbers(value, 4) && dot(value, value) > 1e-24) return value;
  return refuse(field, `${DIRECTION}, or a quaternion of 4`, value);
}
