import type { BirthLog } from '../births/birth-log.js';
import type { Frame } from '../births/frame-log.js';
import type { Layer } from '../compile/program.js';
import { AT } from '../compile/uniforms.js';
import { FIRST_PARAMETER } from '../schema/live.js';
import { LONGEST_FRAME, MOST_STEPS, onTick, SHORT_STEP } from '../time.js';
import type { CreateStores, Room, Step, Store } from './backends/store.js';
import { RunTable } from './run-table.js';

/** For exact motion, a long time needs only so many steps as keep a step's rounding small. */
const LONG_STEP = 1 / 8;
/** Multiples of this, less their whole parts, fill 0..1 as evenly as any can. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * One layer's particles on one back end, following the logs. Those from all emitters form one ring:
 * id n lives in slot n mod capacity. So those that may be alive stand together, round the ring.
 */
export class Simulation {
  /** One for each kind of particle. */
  stores: Store[];
  private time = 0;
  /** The first frame, run and id that have not been followed. */
  private nextFrame = 0;
  private nextRun = 0;
  private nextId = 0;
  private readonly step: Step;

  constructor(
    readonly layer: Layer,
    public log: BirthLog,
    private readonly createStores: CreateStores,
    private room: Room,
    seed: number,
    parameterCount: number,
  ) {
    this.stores = createStores(layer, room);
    this.step = {
      values: new Float64Array(FIRST_PARAMETER + parameterCount),
      runs: new RunTable(),
    };
    this.step.values[AT.seed] = seed;
  }

  get capacity(): number {
    return this.room.capacity;
  }

  restart(log: BirthLog): void {
    this.log = log;
    this.time = this.nextFrame = this.nextRun = this.nextId = 0;
  }

  /** Makes sure of the room, by copying the particles to larger stores. None moves by a hair. */
  makeRoom(capacity: number, isVaried: boolean, poseFloats: number): void {
    const old = this.room;
    if (capacity <= old.capacity && isVaried <= old.isVaried && poseFloats <= old.poseFloats)
      return;
    const room = {
      capacity: Math.max(capacity, old.capacity),
      isVaried: isVaried || old.isVaried,
      poseFloats: Math.max(poseFloats, old.poseFloats),
    };
    const stores = this.createStores(this.layer, room);
    for (let id = this.log.oldestId, count; id < this.nextId; id += count) {
      const [from, to] = [id % old.capacity, id % room.capacity];
      count = Math.min(this.nextId - id, old.capacity - from, room.capacity - to);
      for (const { index, slotsPerRoot: n } of this.layer.kinds) {
        stores[index].copy(this.stores[index], from * n, to * n, count * n);
      }
    }
    this.dispose();
    this.stores = stores;
    this.room = room;
  }

  /** Goes through the frames that are new. Particles that have expired by now are never started. */
  catchUp(frames: readonly Frame[]): void {
    const { log } = this;
    let first = frames.length;
    while (first > 0 && frames[first - 1].number >= this.nextFrame) first--;
    if (first === frames.length) return;
    const last = frames[frames.length - 1];

    if (this.nextId <= log.oldestId) {
      // None of ours is left, so the time before the oldest birth that matters can be skipped.
      this.nextId = log.oldestId;
      const born = log.isEmpty ? Infinity : log.timeOf(log.at(log.oldestRun), log.oldestId);
      this.time = Math.min(onTick(born), last.time);
    }
    this.nextRun = Math.max(this.nextRun, log.oldestRun);
    const shortest = this.layer.isExact ? LONG_STEP : SHORT_STEP;
    const step = Math.max(shortest, (last.time - this.time) / MOST_STEPS);
    for (let i = first; i < frames.length && !log.isEmpty; i++) {
      const gap = frames[i].time - this.time;
      if (gap < 0 || frames[i].number < log.firstFrame) continue;
      // Counting back from the end gives a seek the same steps as playing at 60 Hz.
      const steps = gap <= LONGEST_FRAME ? 1 : Math.ceil(gap / step - 1e-3);
      for (let left = Math.max(steps, 1) - 1; left >= 0; left--) this.stepTo(frames[i], left, step);
    }
    this.nextFrame = last.number + 1;
  }

  dispose(): void {
    for (const store of this.stores) store.dispose();
  }

  /** Steps to `left` steps before the end of a frame. */
  private stepTo(frame: Frame, left: number, length: number): void {
    const { log, step, capacity } = this;
    const { values } = step;
    const { parameters, poses } = frame.conditions;
    const time = onTick(frame.time - left * length);
    const firstNew = this.nextId;
    this.gatherBirths(frame.number, time);
    if (this.nextId === firstNew && time === this.time) return;

    values[AT.dt] = time - this.time;
    values[AT.dither] = ((frame.number + left) * GOLDEN) % 1;
    values[AT.runCount] = step.runs.count;
    for (let i = 0; i < parameters.length; i++) values[FIRST_PARAMETER + i] = parameters[i];
    step.poses = poses;
    this.time = time;

    // Parents first, so that a child sees what has just happened.
    const oldestSlot = log.oldestId % capacity;
    for (let i = 0; i < this.stores.length && this.nextId > log.oldestId; i++) {
      const { slotsPerRoot: own, parent } = this.layer.kinds[i];
      const parents = parent?.slotsPerRoot ?? 0;
      values[AT.oldestId] = log.oldestId * own;
      values[AT.oldestSlot] = oldestSlot * own;
      values[AT.slots] = capacity * own;
      values[AT.oldestParentId] = log.oldestId * parents;
      values[AT.oldestParentSlot] = oldestSlot * parents;
      values[AT.parentSlots] = capacity * parents;
      values[AT.firstFresh] = (firstNew - log.oldestId) * own;
      values[AT.placesInUse] = (this.nextId - log.oldestId) * own;
      this.stores[i].advance(step);
    }
  }

  /** Births start in order of id, so one that is due may wait a step for one that is not. */
  private gatherBirths(frame: number, time: number): void {
    const { log } = this;
    const { runs } = this.step;
    for (runs.count = 0; this.nextRun < log.nextRun; this.nextRun++) {
      const at = log.at(this.nextRun);
      if (log.frame[at] > frame) return;
      const endId = Math.max(log.unbornAt(at, time), this.nextId);
      runs.add(log, at, this.nextId, endId, time);
      this.nextId = endId;
      if (endId < log.endId[at]) return;
    }
  }
}
