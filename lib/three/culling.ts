// Whether any particle of a look may be in view. On the CPU the particles themselves tell, whatever
// moved them. On the GPU they cannot be read, so the log of births and their reach must.
import { vec3 } from 'gl-matrix';
import type { BirthLog } from '../effects/births/birth-log.js';
import type { Visible } from '../effects/run/looks.js';
import { POSE_LENGTH, RUN, RUN_LENGTH } from '../effects/schema/run.js';
import type { Subject } from '../render/looks/plan.js';
import { Extent } from './extent.js';
import { type Reach, reachOf } from './reach.js';
import { sight } from './sight.js';

/** The particles to draw, and their births. */
export interface Found extends Subject {
  log: BirthLog;
}

const [place, turn] = [[0, 0, 0], [0, 0, 0, 1]]; // prettier-ignore

/** Both searches stop at the first thing in view, so an effect that is seen costs next to nothing. */
export class Culling {
  private readonly extent: Extent;
  private readonly reach?: Reach;
  private readonly isLocal: boolean;
  /** The slot of the last particle that was found in view. The next search starts there. */
  private witness = 0;

  constructor(visible: Visible, parameters: Float32Array) {
    this.extent = new Extent(visible, parameters);
    this.reach = reachOf(visible.kind);
    this.isLocal = visible.facts.isLocal;
  }

  /** By `sight`. */
  mayBeSeen(found: Found): boolean {
    if (!this.extent.measure()) return true;
    if (found.source.arrays) return this.seesParticle(found);
    return !this.reach || this.seesRun(found, this.reach);
  }

  private seesParticle({ source, first, count, isVaried, poses }: Found): boolean {
    const { position, velocity, emitter } = source.arrays!;
    const { radius, seconds, pixels } = this.extent;
    const start = Math.min((this.witness - first + source.slots) % source.slots, count - 1);
    for (let n = 0; n < count; n++) {
      const slot = (first + ((start + n) % count)) % source.slots;
      const at = 4 * slot;
      if (!(position[at + 3] >= 0 && position[at + 3] < velocity[at + 3])) continue;
      const trail =
        seconds && seconds * Math.hypot(velocity[at], velocity[at + 1], velocity[at + 2]);
      vec3.set(place, position[at], position[at + 1], position[at + 2]);
      const size = isVaried ? emitter[at + 3] : 1;
      const scale = this.isLocal ? toWorld(poses.table, isVaried ? emitter[at + 2] : 0) : 1;
      const ball = scale * (size * radius + trail);
      if (!sight.sees(place[0], place[1], place[2], ball, scale * size * pixels)) continue;
      this.witness = slot;
      return true;
    }
    return false;
  }

  /** A run's particles stay within a ball around the middle of its births. */
  private seesRun({ log, poses }: Found, reach: Reach): boolean {
    const { rows } = log;
    const { radius, seconds, pixels } = this.extent;
    const length = (at: number): number => Math.hypot(rows[at], rows[at + 1], rows[at + 2]);
    for (let run = log.nextRun - 1; run >= log.oldestRun; run--) {
      const at = log.at(run);
      const row = at * RUN_LENGTH;
      const half = (log.endId[at] - log.firstId[at]) / 2;
      for (let axis = 0; axis < 3; axis++) {
        const middle = rows[row + RUN.origin + axis] + half * rows[row + RUN.spacing + axis];
        place[axis] = this.isLocal ? 0 : middle;
      }
      const size = rows[row + RUN.scale];
      const spread = this.isLocal ? 0 : half * length(row + RUN.spacing);
      const emitterSpeed = this.isLocal ? 0 : length(row + RUN.velocity);
      const travel = reach(place, spread, size, emitterSpeed, seconds);
      const scale = this.isLocal ? toWorld(poses.table, rows[row + RUN.mark + 2]) : 1;
      const ball = scale * (travel + size * radius);
      if (sight.sees(place[0], place[1], place[2], ball, scale * size * pixels)) return true;
    }
    return false;
  }
}

/** place = origin + scale × turn(place), by the pose of an emitter. Returns its scale. */
function toWorld(poses: Float32Array, emitter: number): number {
  const at = emitter * POSE_LENGTH;
  for (let part = 0; part < 4; part++) turn[part] = poses[at + 4 + part];
  vec3.transformQuat(place, place, turn);
  for (let axis = 0; axis < 3; axis++) place[axis] = poses[at + axis] + poses[at + 3] * place[axis];
  return poses[at + 3];
}
