import { mat3, vec3 } from 'gl-matrix';
import { BirthLog } from './birth-log.js';
import type { Settings } from '../description.js';
import type { Emitter } from './emitter.js';
import { MAX_RATE, onTick, TICK, wholeBirths } from '../time.js';

/** Decides every birth, for every back end: which id, at what moment and where. */
export class Clock {
  readonly log = new BirthLog();
  /** Seconds since the start. */
  time = 0;
  /** `time`, on a tick. */
  now = 0;

  private readonly bursts: { time: number; count: number }[];
  /** Seconds from one round of bursts to the next. */
  private readonly period: number;
  /** When steady births stop. */
  private readonly stop: number;
  private burstsDone = 0;
  /** The fraction of a steady birth that is carried over. */
  private owed = 0;
  /** During `advance`: when the frame began, and its steady births a second. */
  private frameStart = 0;
  private steadyRate = 0;

  /** `memory` is how long ago a birth can be, and still matter. */
  constructor(
    private readonly settings: Settings,
    private readonly emitter: Emitter,
    private readonly memory: number,
  ) {
    const { bursts = [], duration = Infinity, loop } = settings.emit;
    this.bursts = bursts.filter(({ count }) => count > 0).sort((a, b) => a.time - b.time);
    this.period = loop ? duration : Infinity;
    this.stop = loop ? Infinity : onTick(duration);
  }

  /** True when nothing more will be born, unless the rate is raised. */
  isFinished(rate: number): boolean {
    const flows = this.now < this.stop && (rate > 0 || !!this.settings.emit.perDistance);
    return !flows && this.nextBurstTime() === Infinity;
  }

  /** Moves on by `dt`, and logs the births on the way. */
  advance(dt: number, rate: number): void {
    const { emitter, log } = this;
    const start = (this.frameStart = this.now);
    this.time += dt;
    this.now = onTick(this.time);

    // Half a tick's head start makes "the first tick after" into "the nearest tick".
    if (start === 0) this.owed = (rate * TICK) / 2;
    // births a second = rate + perDistance × speed
    const speed =
      this.now > start ? vec3.distance(emitter.previous, emitter.position) / (this.now - start) : 0;
    this.steadyRate = Math.min(
      rate + (this.settings.emit.perDistance ?? 0) * speed,
      100 * MAX_RATE,
    );

    // Whole rounds of bursts that are too long ago to matter are only counted.
    let time = start;
    const rounds = Math.floor((this.now - this.memory - start) / this.period) - 1;
    if (rounds > 0) {
      this.flow(start, (time = onTick(start + rounds * this.period)));
      for (const { count } of this.bursts) log.nextId += rounds * count;
      this.burstsDone += rounds * this.bursts.length;
    }
    // Steady births are cut at each burst, so that ids are in order of birth.
    for (let burst; (burst = this.nextBurstTime()) <= this.now; time = burst) {
      this.flow(time, burst);
      this.record(this.bursts[this.burstsDone++ % this.bursts.length].count, burst, 0, burst);
    }
    this.flow(time, this.now);
    if (this.now > start) emitter.settle();
  }

  private nextBurstTime(): number {
    const { bursts, burstsDone } = this;
    if (bursts.length === 0) return Infinity;
    const round = Math.floor(burstsDone / bursts.length);
    return onTick(bursts[burstsDone % bursts.length].time + (round > 0 ? round * this.period : 0));
  }

  /** The steady births between two times. */
  private flow(from: number, to: number): void {
    const { steadyRate, owed } = this;
    const due = owed + steadyRate * Math.max(Math.min(to, this.stop) - from, 0);
    const count = steadyRate > 0 ? wholeBirths(due) : 0;
    this.owed = due - count;
    if (count > 0) this.record(count, from + (1 - owed) / steadyRate, 1 / steadyRate, to);
  }

  private record(count: number, firstTime: number, interval: number, endTime: number): void {
    const run = this.log.append(count);
    run.firstTime = Math.min(firstTime, endTime);
    run.interval = count > 1 ? interval : 0;
    // A lone birth is a burst of one: its interval, which may be huge, then plays no part.
    run.endTime = count > 1 ? endTime : Math.ceil(run.firstTime / TICK) * TICK;
    // In local space the emitter stays at the origin, and the whole effect is moved when drawn.
    if (this.settings.space === 'local') return;

    const { previous, position, rotation } = this.emitter;
    const frame = this.now - this.frameStart;
    mat3.copy(run.rotation, rotation);
    for (let axis = 0; axis < 3; axis++) {
      // p(t) = position - velocity (now - t)
      const velocity = frame > 0 ? (position[axis] - previous[axis]) / frame : 0;
      run.origin[axis] = position[axis] - velocity * (this.now - run.firstTime);
      run.spacing[axis] = velocity * interval;
    }
  }
}
