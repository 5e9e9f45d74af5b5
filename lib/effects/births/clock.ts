import { hash } from '../../kernel/integer.js';
import { LONGEST_FRAME, MOST_STEPS, onTick, SHORT_STEP } from '../time.js';
import type { Emitter } from './emitter.js';
import { Poses } from './poses.js';
import type { Passing } from './record.js';
import { type LayerFacts, Schedule } from './schedule.js';
import { Tap } from './tap.js';

/** Takes an effect's emitters through time. It decides every birth, for every back end. */
export class Clock {
  /** One for each layer. */
  readonly schedules: Schedule[];
  readonly poses = new Poses();
  /** The last frame. Its end is `time`, on a tick. */
  readonly frame: Passing = { number: 0, start: 0, end: 0 };
  /** Seconds since the start. */
  time = 0;
  /** Those that may still give birth. No other costs a frame anything. */
  readonly emitting: Emitter[] = [];
  /** Those that have ended, each with the time when its last particle is surely gone. */
  private readonly ended = new Map<Emitter, number>();
  private nextRelease = Infinity;
  private readonly span: number;
  /** How many have been admitted, and how many of those before the last frame. */
  private played = 0;
  private playedBefore = 0;

  constructor(
    layers: readonly LayerFacts[],
    private readonly seed: number,
  ) {
    this.schedules = layers.map((layer) => new Schedule(layer));
    this.span = Math.max(...layers.map(({ span }) => span));
  }

  get now(): number {
    return this.frame.end;
  }

  /** Sets an emitter to its age 0. It gives no birth until `admit`. */
  prepare(emitter: Emitter, rate?: number): void {
    emitter.number = emitter.pose.settledAt = -1;
    emitter.isStopped = false;
    emitter.taps = this.schedules.map((schedule, layer) => {
      const own = schedule.layer.settings.emit.rate ?? 0;
      return new Tap(schedule, emitter, this.frame, layer === 0 ? (rate ?? own) : own);
    });
  }

  /** Lets an emitter give birth, for the first time or again. */
  admit(emitter: Emitter): void {
    if (emitter.number >= 0 && !this.ended.delete(emitter)) return;
    if (emitter.number < 0) this.poses.add(emitter);
    this.played++;
    emitter.taps.forEach((tap, layer) => {
      tap.seed = hash(this.seed ^ hash(64 * this.played + layer));
      tap.resume();
    });
    emitter.pose.settle(this.now);
    this.emitting.push(emitter);
  }

  /** Moves on by `dt`, and logs the births on the way. */
  advance(dt: number): void {
    const { frame, emitting } = this;
    frame.number++;
    frame.start = frame.end;
    frame.end = onTick((this.time += dt));
    for (let layer = 0; layer < this.schedules.length; layer++) this.advanceLayer(layer);

    this.playedBefore = this.played;

    let kept = 0;
    for (let i = 0; i < emitting.length; i++) {
      const emitter = emitting[i];
      emitter.pose.settle(frame.end);
      if (isFinished(emitter)) this.end(emitter);
      else emitting[kept++] = emitter;
    }
    if (kept < emitting.length) emitting.length = kept;
    if (this.nextRelease <= frame.end) this.release();
  }

  private advanceLayer(layer: number): void {
    const { emitting } = this;
    const { delay, memory } = this.schedules[layer];
    const { end } = this.frame;
    const start = this.frame.start + (this.played > this.playedBefore ? Math.min(delay, 0) : 0);
    // A ring needs its ids about in order of birth, so a long frame of many emitters goes in slices.
    const isSliced = emitting.length > 1 && end - start > LONGEST_FRAME;
    const gap = isSliced ? Math.min(end - start, memory) : 0;
    const slice = Math.max(SHORT_STEP, gap / MOST_STEPS);
    for (let left = Math.ceil(gap / slice); left >= 0; left--) {
      const to = onTick(end - left * slice);
      if (to <= start && left > 0) continue;
      for (let i = 0; i < emitting.length; i++) {
        if (!emitting[i].isStopped) emitting[i].taps[layer].advance(to);
      }
    }
  }

  private end(emitter: Emitter): void {
    for (const tap of emitter.taps) tap.reserved = Math.min(tap.reserved, tap.born);
    if (emitter.taps.every(({ born }) => born === 0)) return this.poses.remove(emitter);
    this.ended.set(emitter, this.now + this.span);
    this.nextRelease = Math.min(this.nextRelease, this.now + this.span);
  }

  /** All wait equally long, so they are due in the order in which they ended. */
  private release(): void {
    for (const [emitter, time] of this.ended) {
      if ((this.nextRelease = time) > this.now) return;
      for (const tap of emitter.taps) tap.reserved = 0;
      this.poses.remove(emitter);
      this.ended.delete(emitter);
    }
    this.nextRelease = Infinity;
  }
}

/** True when nothing more will be born of it, unless its rate is raised. */
export function isFinished({ isStopped, taps }: Emitter): boolean {
  for (let i = 0; i < taps.length && !isStopped; i++) if (!taps[i].isFinished) return false;
  return true;
}
