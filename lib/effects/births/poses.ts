import { POSE_LENGTH } from '../schema/run.js';
import type { Emitter } from './emitter.js';

/** Numbers the emitters that have particles, and holds their poses for those in local space. */
export class Poses {
  table = new Float32Array(POSE_LENGTH);
  /** Goes up with each change. */
  version = 0;
  private readonly free: number[] = [];
  private taken = 0;

  get count(): number {
    return this.taken - this.free.length;
  }

  add(emitter: Emitter): void {
    emitter.number = this.free.pop() ?? this.taken++;
    if (this.taken * POSE_LENGTH > this.table.length) {
      const longer = new Float32Array(2 * this.table.length);
      longer.set(this.table);
      this.table = longer;
    }
    this.write(emitter);
  }

  write({ number, pose: { position, scale, turn } }: Emitter): void {
    if (number < 0) return;
    const at = number * POSE_LENGTH;
    for (let axis = 0; axis < 3; axis++) this.table[at + axis] = position[axis];
    this.table[at + 3] = scale;
    for (let part = 0; part < 4; part++) this.table[at + 4 + part] = turn[part];
    this.version++;
  }

  remove(emitter: Emitter): void {
    this.free.push(emitter.number);
    emitter.number = -1;
  }
}
