// The loops under `move` and `step`. Each takes the living from index `first` on.
import type { Columns } from './columns.js';

/** p += v dt */
function coast(columns: Columns, dt: number, first: number): void {
  const { vertex, velocity, isAlive, deadBefore, count } = columns;
  const mayHaveDead = deadBefore > 0;
  for (let i = first; i < count; i++) {
    if (mayHaveDead && isAlive[i] === 0) continue;
    const p = 4 * i, v = 3 * i; // prettier-ignore
    vertex[p] += velocity[v] * dt;
    vertex[p + 1] += velocity[v + 1] * dt;
    vertex[p + 2] += velocity[v + 2] * dt;
  }
}

/** p += v dt + a lead, and v += a dt. `lead` is all that differs between `move` and `step`. */
function accelerate(columns: Columns, dt: number, lead: number, first: number): void {
  const { vertex, velocity, isAlive, deadBefore, count } = columns;
  const acceleration = columns.acceleration!;
  const end = columns.simdStart(first);
  if (end < count) {
    columns.simd!.run('stride', end, count, [vertex, velocity, acceleration], [dt, lead]);
    const rest = [velocity.subarray(3 * end), acceleration.subarray(3 * end)];
    columns.simd!.run('add', 0, (3 * (count - end)) / 4, rest, [dt]);
  }
  for (let i = first, p = 4 * i, v = 3 * i; i < end; i++, p += 4, v += 3) {
    if (i < deadBefore && isAlive[i] === 0) continue;
    vertex[p] += velocity[v] * dt;
    vertex[p + 1] += velocity[v + 1] * dt;
    vertex[p + 2] += velocity[v + 2] * dt;

    // Most often gravity is the only force, and two of the axes have nothing to add.
    const ax = acceleration[v], ay = acceleration[v + 1], az = acceleration[v + 2]; // prettier-ignore
    if (ax !== 0) {
      vertex[p] += ax * lead;
      velocity[v] += ax * dt;
    }
    if (ay !== 0) {
      vertex[p + 1] += ay * lead;
      velocity[v + 1] += ay * dt;
    }
    if (az !== 0) {
      vertex[p + 2] += az * lead;
      velocity[v + 2] += az * dt;
    }
  }
}

/**
 * The same, by compensated summation. At x = 10,000 one float32 is 0.001 from the next, so a
 * shorter stride would be rounded away. Here what is rounded away is added to the next stride.
 */
function moveFinely(columns: Columns, dt: number, lead: number, first: number): void {
  const { vertex, velocity, acceleration, isAlive, count } = columns;
  const remainder = columns.remainder!;
  for (let i = first; i < count; i++) {
    if (isAlive[i] === 0) continue;
    for (let axis = 0; axis < 3; axis++) {
      const p = 4 * i + axis, v = 3 * i + axis; // prettier-ignore
      const a = acceleration ? acceleration[v] : 0;
      let position = vertex[p] + remainder[v];
      // A remainder that would show is from before the particle was put somewhere else.
      if (Math.fround(position) !== vertex[p]) position = vertex[p];
      position += velocity[v] * dt + a * lead;
      velocity[v] += a * dt;
      vertex[p] = position;
      remainder[v] = position - vertex[p];
    }
  }
}

/** Rounding changes a float32 by at most this share of it. */
const ROUNDING = 2 ** -24;
/** An error in speed matters if it is above both of these: units a second, and a share. */
const LEAST_ERROR = 0.0005;
const LEAST_SHARE = 0.001;

/**
 * Whether rounding would spoil a particle's speed, so that the list needs `moveFinely`.
 * Of a long list it looks at a sixteenth, and at the next on each `turn`.
 */
export function losesStrides(columns: Columns, dt: number, first: number, turn: number): boolean {
  const { vertex, velocity, isAlive, count } = columns;
  const parts = count - first > 1024 ? 16 : 1;
  const length = Math.ceil((count - first) / parts);
  const start = first + (turn % parts) * length;
  const end = Math.min(start + length, count);
  const far = (LEAST_ERROR * dt) / ROUNDING;
  for (let i = start; i < end; i++) {
    const x = vertex[4 * i], y = vertex[4 * i + 1], z = vertex[4 * i + 2]; // prettier-ignore
    if (x * x + y * y + z * z <= far * far) continue;
    for (let axis = 0; axis < 3; axis++) {
      const distance = Math.abs(vertex[4 * i + axis]);
      if (distance <= far || isAlive[i] === 0) continue;
      const stride = Math.abs(velocity[3 * i + axis]) * dt;
      if (stride > 0 && distance * ROUNDING > LEAST_SHARE * stride) return true;
    }
  }
  return false;
}

/** Runs the quickest of the loops that will do. */
export function advance(columns: Columns, dt: number, lead: number, first: number): void {
  if (columns.remainder) moveFinely(columns, dt, lead, first);
  else if (columns.acceleration) accelerate(columns, dt, lead, first);
  else coast(columns, dt, first);
}
