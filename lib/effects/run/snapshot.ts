import { type quat, vec3 } from 'gl-matrix';
import type { ParticleKind } from '../compile/program.js';
import { POSE_LENGTH } from '../schema/run.js';
import type { Reading } from './backends/store.js';
import type { Simulation } from './simulation.js';

/** The living particles at one moment, in world space and in order of id. */
export interface Snapshot {
  /** How many there are. */
  readonly count: number;
  /** The birth number, from 0. A child's is its parent's × the children of one parent + its place. */
  readonly id: Float64Array;
  /** x, y, z for each particle. */
  readonly position: Float32Array;
  /** x, y, z for each particle. */
  readonly velocity: Float32Array;
  /** Seconds since birth. */
  readonly age: Float32Array;
}

/** The part of a ring that may be alive, in particles from the emitters. */
export interface Window {
  readonly oldestId: number;
  readonly count: number;
  readonly capacity: number;
}

export function windowOf({ log, capacity }: Simulation): Window {
  return { oldestId: log.oldestId, count: log.nextId - log.oldestId, capacity };
}

/** Visits the living particles of one kind in order of id, until `visit` returns true. */
export function findLiving(
  { planes: { position, velocity }, stride }: Reading,
  { oldestId, count, capacity }: Window,
  { slotsPerRoot }: ParticleKind,
  visit: (id: number, at: number) => boolean,
): boolean {
  const slots = capacity * slotsPerRoot;
  const firstSlot = (oldestId % capacity) * slotsPerRoot;
  for (let n = 0; n < count * slotsPerRoot; n++) {
    const at = stride * ((firstSlot + n) % slots);
    const isAlive = position[at + 3] >= 0 && position[at + 3] < velocity[at + 3];
    if (isAlive && visit(oldestId * slotsPerRoot + n, at)) return true;
  }
  return false;
}

/** `poses` lead from local space to the world's. */
export function takeSnapshot(simulation: Simulation, index: number, poses: Float32Array): Snapshot {
  const kind = simulation.layer.kinds[index];
  const window = windowOf(simulation);
  const most = window.count * kind.slotsPerRoot;
  const id = new Float64Array(most);
  const age = new Float32Array(most);
  const [position, velocity] = [new Float32Array(3 * most), new Float32Array(3 * most)];
  const reading = most > 0 ? simulation.stores[index].read() : { planes: {}, stride: 0 };
  const {
    position: positions,
    velocity: velocities,
    emitter,
  } = reading.planes as Reading['planes'];
  const [p, v] = [vec3.create(), vec3.create()];
  let count = 0;

  findLiving(reading, window, kind, (birthNumber, at) => {
    vec3.set(p, positions[at], positions[at + 1], positions[at + 2]);
    vec3.set(v, velocities[at], velocities[at + 1], velocities[at + 2]);
    if (kind.isLocal) {
      // world = origin + scale × turn(local)
      const pose = poses.subarray(POSE_LENGTH * (emitter?.[at + 2] ?? 0));
      const turn = pose.subarray(4, 8) as quat;
      vec3.scaleAndAdd(p, pose, vec3.transformQuat(p, p, turn), pose[3]);
      vec3.scale(v, vec3.transformQuat(v, v, turn), pose[3]);
    }
    position.set(p, 3 * count);
    velocity.set(v, 3 * count);
    age[count] = positions[at + 3];
    id[count++] = birthNumber;
    return false;
  });
  return {
    count,
    id: id.slice(0, count),
    position: position.slice(0, 3 * count),
    velocity: velocity.slice(0, 3 * count),
    age: age.slice(0, count),
  };
}
