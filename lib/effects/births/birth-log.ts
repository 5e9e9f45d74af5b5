import { RUN_LENGTH } from '../schema/run.js';
import { wholeBirths } from '../time.js';

const COLUMNS = [
  'firstId',
  'endId',
  'firstTime',
  'interval',
  'endTime',
  'frame',
  'earlier',
] as const;

/**
 * The births of all particles that may still be alive, from all emitters, in runs. It is all that a
 * back end needs, so the same particles can be made again: on another, or after a context loss.
 *
 * Runs are numbered from 0, and run r stands at `at(r)` in each of the columns.
 */
export class BirthLog {
  /** The ids from `oldestId` up to `nextId` may be alive. They are in these runs. */
  oldestId = 0;
  nextId = 0;
  oldestRun = 0;
  nextRun = 0;
  /** The latest frame that left none alive from before it. A replay starts no earlier. */
  firstFrame = 0;
  /** True once a birth has had a colour, a scale or an emitter that is not the plain one. */
  isVaried = false;

  /** A run's ids, from the first up to one past the last. */
  firstId = new Float64Array(4);
  endId = new Float64Array(4);
  /** Birth n happens on the first tick at or after firstTime + n × interval. A burst has none. */
  firstTime = new Float64Array(4);
  interval = new Float64Array(4);
  /** All have been born by this time, in the frame of this number. */
  endTime = new Float64Array(4);
  frame = new Float64Array(4);
  /** The run before it from the same emitter, or -1. */
  earlier = new Float64Array(4);
  /** Where and how the emitter was, laid out as `RUN` says. */
  rows = new Float32Array(4 * RUN_LENGTH);

  get isEmpty(): boolean {
    return this.oldestId === this.nextId;
  }

  /** The columns are rings whose length is a power of two. */
  at(run: number): number {
    return run & (this.firstId.length - 1);
  }

  /** Adds a run of `count` births for the caller to fill in, and returns where it stands. */
  append(count: number): number {
    if (this.nextRun - this.oldestRun === this.firstId.length) this.grow();
    const at = this.at(this.nextRun++);
    this.firstId[at] = this.nextId;
    this.endId[at] = this.nextId += count;
    return at;
  }

  /** Counts births that are too long ago to matter. So then are all before them. */
  skip(count: number): void {
    this.oldestId = this.nextId += count;
    this.oldestRun = this.nextRun;
  }

  timeOf(at: number, id: number): number {
    return this.firstTime[at] + (id - this.firstId[at]) * this.interval[at];
  }

  /** The first id of a run that is still unborn at `time`. */
  unbornAt(at: number, time: number): number {
    if (time >= this.endTime[at]) return this.endId[at];
    if (this.interval[at] === 0) return this.firstId[at];
    const born = wholeBirths((time - this.firstTime[at]) / this.interval[at]) + 1;
    return Math.min(this.firstId[at] + Math.max(born, 0), this.endId[at]);
  }

  /** Forgets those born by `time`, and all but the newest `capacity`. */
  expire(time: number, capacity: number): void {
    for (; this.oldestRun < this.nextRun; this.oldestRun++) {
      const at = this.at(this.oldestRun);
      this.oldestId = Math.max(this.unbornAt(at, time), this.nextId - capacity, this.oldestId);
      if (this.oldestId < this.endId[at]) return;
    }
    this.oldestId = this.nextId;
  }

  /** With a ring's contents in both halves, each run is where `at` then looks for it. */
  private grow(): void {
    const twice = <T extends Float32Array | Float64Array>(ring: T): T => {
      const longer = new (ring.constructor as new (length: number) => T)(2 * ring.length);
      longer.set(ring);
      longer.set(ring, ring.length);
      return longer;
    };
    for (const column of COLUMNS) this[column] = twice(this[column]);
    this.rows = twice(this.rows);
  }
}
