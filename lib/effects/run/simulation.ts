import type { Kernel } from '../../kernel/graph.js';
import type { Backend, Store } from './backends/store.js';
import type { BirthLog, Run } from '../births/birth-log.js';
import type { Program, ParticleKind } from '../compile/program.js';
import { AT, PARAMETER_COUNT } from '../compile/inputs.js';
import { onTick, TICK } from '../time.js';

/** A frame up to this long is one step. A longer time is split into steps of `SHORT_STEP`. */
const LONGEST_FRAME = 1 / 20 + 2 * TICK;
const SHORT_STEP = 1 / 60;
/** For exact motion, the only reason to split is that a birth's tick must fit a float32 well. */
const LONG_STEP = 1 / 8;
/** Past this many, steps get longer instead, so that no call stalls. */
const MOST_STEPS = 1200;

/**
 * Follows a birth log on one back end. The particles from the emitter form a ring: id n lives in
 * slot n mod capacity. So those that may be alive are one range of slots, or two where it wraps.
 */
export class Simulation {
  private time = 0;
  /** The first id that has not been started here. */
  private nextId = 0;
  private readonly values = new Float64Array(PARAMETER_COUNT);

  constructor(
    readonly backend: Backend,
    readonly stores: readonly Store[],
    readonly capacity: number,
    private readonly program: Program,
    private log: BirthLog,
    seed: number,
  ) {
    this.values[AT.seed] = seed;
  }

  restart(log: BirthLog): void {
    this.log = log;
    this.time = this.nextId = 0;
  }

  /** Brings the particles up to `now`. Those that have expired by then are never started. */
  catchUp(now: number): void {
    const { log } = this;
    if (this.nextId <= log.oldestId) {
      // None of ours is left, so the time before the oldest birth that matters can be skipped.
      this.nextId = log.oldestId;
      this.time = Math.min(onTick(log.oldest?.timeOf(log.oldestId) ?? now), now);
    }
    const gap = now - this.time;
    if (log.oldestId === log.nextId || (gap === 0 && this.nextId === log.nextId)) return;

    // Counting back from now gives a seek the same steps as playing at 60 Hz.
    const step = Math.max(this.program.isExact ? LONG_STEP : SHORT_STEP, gap / MOST_STEPS);
    const steps = gap <= LONGEST_FRAME ? 1 : Math.ceil(gap / step - 1e-3);
    for (let left = steps - 1; left >= 0; left--) this.stepTo(onTick(now - left * step));
  }

  /** How many ids from `id` on, below `endId`, stand in a row before the ring wraps. */
  stretch(id: number, endId: number): number {
    return Math.min(endId - id, this.capacity - (id % this.capacity));
  }

  private stepTo(time: number): void {
    const { log, values, program, stores, capacity } = this;
    const { kinds } = program;
    const firstNew = this.nextId;
    values[AT.dt] = time - this.time;
    this.time = time;

    this.run(kinds[0], kinds[0].step, log.oldestId, firstNew, firstNew);
    for (let run = log.find(firstNew); run && this.nextId >= run.firstId; run = run.later) {
      this.start(run, run.unbornAt(time));
    }

    const slotsInUse = Math.min((log.oldestId % capacity) + this.nextId - log.oldestId, capacity);
    stores[0].commit(slotsInUse);
    // Parents first, so that a child sees what has just happened.
    for (let i = 1; i < kinds.length; i++) {
      this.run(kinds[i], kinds[i].step, log.oldestId, this.nextId, firstNew);
      stores[i].commit(slotsInUse * kinds[i].slotsPerRoot);
    }
  }

  /** Starts a run's births from `nextId` up to `endId`. */
  private start(run: Run, endId: number): void {
    const { values, program } = this;
    while (this.nextId < endId) {
      const id = this.nextId;
      const count = this.stretch(id, endId);
      // Times are handed over in ticks from just before the first birth, so that they stay small.
      const born = run.timeOf(id) / TICK;
      const base = run.interval > 0 ? Math.floor(born) : Math.ceil(born);
      values[AT.firstSlot] = id % this.capacity;
      values[AT.eldest] = this.time / TICK - base;
      values[AT.interval] = run.interval / TICK;
      values[AT.phase] = run.interval > 0 ? ((born - base) * TICK) / run.interval : 0;
      for (let axis = 0; axis < 3; axis++) {
        values[AT.origin + axis] = run.origin[axis] + (id - run.firstId) * run.spacing[axis];
        values[AT.spacing + axis] = run.spacing[axis];
      }
      for (let i = 0; i < 9; i++) values[AT.xAxis + i] = run.rotation[i];
      this.run(program.kinds[0], program.birth, id, id + count, id);
      this.nextId += count;
    }
  }

  /** Runs a kernel on the kind's slots that belong to the ids from `id` up to `endId`. */
  private run(
    kind: ParticleKind,
    kernel: Kernel,
    id: number,
    endId: number,
    firstNew: number,
  ): void {
    const { values } = this;
    const { slotsPerRoot, parent, index } = kind;
    for (let count; id < endId; id += count) {
      count = this.stretch(id, endId);
      const slot = id % this.capacity;
      values[AT.idOffset] = (id - slot) * slotsPerRoot;
      values[AT.parentIdOffset] = (id - slot) * (parent?.slotsPerRoot ?? 0);
      values[AT.firstFresh] = (firstNew - (id - slot)) * slotsPerRoot;
      this.stores[index].run(kernel, slot * slotsPerRoot, count * slotsPerRoot, values);
    }
  }
}
