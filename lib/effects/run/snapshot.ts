import { mat3, type mat4, vec3 } from 'gl-matrix';
import type { BirthLog } from '../births/birth-log.js';
import type { ParticleKind } from '../compile/program.js';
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

/** Visits one kind's living particles in order of id, until `visit` returns true. */
export function findLiving(
  simulation: Simulation,
  log: BirthLog,
  { index, slotsPerRoot }: ParticleKind,
  visit: (id: number, at: number, position: Float32Array, velocity: Float32Array) => boolean,
): boolean {
  if (log.oldestId === log.nextId) return false;
  const [position, velocity] = [0, 1].map((plane) => simulation.stores[index].read(plane));
  const slots = simulation.capacity * slotsPerRoot;
  const firstSlot = (log.oldestId % simulation.capacity) * slotsPerRoot;
  for (let n = 0; n < (log.nextId - log.oldestId) * slotsPerRoot; n++) {
    const at = 4 * ((firstSlot + n) % slots);
    const isAlive = position[at + 3] >= 0 && position[at + 3] < velocity[at + 3];
    if (isAlive && visit(log.oldestId * slotsPerRoot + n, at, position, velocity)) return true;
  }
  return false;
}

/** `transform` leads from the particles' space to the world's, where those differ. */
export function takeSnapshot(
  simulation: Simulation,
  log: BirthLog,
  kind: ParticleKind,
  transform?: mat4,
): Snapshot {
  const most = (log.nextId - log.oldestId) * kind.slotsPerRoot;
  const id = new Float64Array(most);
  const age = new Float32Array(most);
  const [position, velocity] = [new Float32Array(3 * most), new Float32Array(3 * most)];
  const rotation = transform && mat3.fromMat4(mat3.create(), transform);
  const [p, v] = [vec3.create(), vec3.create()];
  let count = 0;

  findLiving(simulation, log, kind, (birthNumber, at, positions, velocities) => {
    vec3.set(p, positions[at], positions[at + 1], positions[at + 2]);
    vec3.set(v, velocities[at], velocities[at + 1], velocities[at + 2]);
    position.set(transform ? vec3.transformMat4(p, p, transform) : p, 3 * count);
    velocity.set(rotation ? vec3.transformMat3(v, v, rotation) : v, 3 * count);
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
