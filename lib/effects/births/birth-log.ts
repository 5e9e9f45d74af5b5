import { mat3 } from 'gl-matrix';
import { wholeBirths } from '../time.js';

/** Births that are evenly spaced in time and along a line. A burst is a run with no spacing. */
export class Run {
  firstId = 0;
  /** One past the last id. */
  endId = 0;
  /** Birth n happens on the first tick at or after firstTime + n × interval. */
  firstTime = 0;
  interval = 0;
  /** All have been born by this time. */
  endTime = 0;
  /** Birth n happens with the emitter at origin + n × spacing. */
  readonly origin = new Float64Array(3);
  readonly spacing = new Float64Array(3);
  readonly rotation = mat3.create();
  earlier?: Run = undefined;
  later?: Run = undefined;

  timeOf(id: number): number {
    return this.firstTime + (id - this.firstId) * this.interval;
  }

  /** The first id that is still unborn at `time`. */
  unbornAt(time: number): number {
    if (time >= this.endTime) return this.endId;
    if (this.interval === 0) return this.firstId;
    const born = wholeBirths((time - this.firstTime) / this.interval) + 1;
    return Math.min(this.firstId + Math.max(born, 0), this.endId);
  }
}

/**
 * The births of all particles that may still be alive, oldest first. It is all that a back end
 * needs, so the same particles can be made again: on another one, or after a context loss.
 */
export class BirthLog {
  /** The ids from `oldestId` up to `nextId` may be alive. */
  oldestId = 0;
  nextId = 0;
  oldest?: Run = undefined;
  newest?: Run = undefined;
  /** Runs that have expired, kept so that a steady frame allocates nothing. */
  private spare?: Run = undefined;

  /** Adds a run of `count` births, for the caller to fill in. */
  append(count: number): Run {
    const run = this.spare ?? new Run();
    this.spare = run.later;
    run.firstId = this.nextId;
    run.endId = this.nextId += count;
    run.earlier = this.newest;
    run.later = undefined;
    if (this.newest) this.newest.later = run;
    this.oldest ??= run;
    return (this.newest = run);
  }

  /** Forgets those born by `time`, and all but the newest `capacity`. */
  expire(time: number, capacity: number): void {
    for (let run = this.oldest; run; run = this.oldest) {
      this.oldestId = Math.max(run.unbornAt(time), this.nextId - capacity, this.oldestId);
      if (this.oldestId < run.endId) return;
      this.oldest = run.later;
      if (this.oldest) this.oldest.earlier = undefined;
      run.later = this.spare;
      this.spare = run;
    }
    this.newest = undefined;
    this.oldestId = this.nextId;
  }

  /** The run that holds `id`, if it is born. The search starts where a frame's births are. */
  find(id: number): Run | undefined {
    let run = id < this.nextId ? this.newest : undefined;
    while (run?.earlier && run.firstId > id) run = run.earlier;
    return run;
  }
}
