import type { Settings } from '../description.js';
import { onTick } from '../time.js';
import { BirthLog } from './birth-log.js';

/** What the clock must know of a layer. */
export interface LayerFacts {
  readonly settings: Settings;
  readonly isLocal: boolean;
  /** The longest time from a birth to the death of its last descendant. */
  readonly span: number;
}

/** One layer's timetable, which all its emitters follow, and the log that they all write to. */
export class Schedule {
  readonly log = new BirthLog();
  readonly bursts: { time: number; count: number }[];
  /** Seconds from one round of bursts to the next. */
  readonly period: number;
  /** The emitter's age when steady births stop. */
  readonly stop: number;
  /** How long ago a birth can be, and still matter. */
  readonly memory: number;
  /** The slots that all its emitters may need. */
  reserved = 0;

  constructor(readonly layer: LayerFacts) {
    const { emit, capacity = Infinity } = layer.settings;
    const { bursts = [], duration = Infinity, loop } = emit;
    this.bursts = bursts.filter(({ count }) => count > 0).sort((a, b) => a.time - b.time);
    this.period = loop ? duration : Infinity;
    this.stop = loop ? Infinity : onTick(duration);
    // Each round of a loop has a birth, so after `capacity` rounds all before them have given way.
    this.memory = Math.min(layer.span, (capacity + 1) * duration);
  }

  /** The emitter's age at burst number `n`, counted through all rounds. */
  timeOfBurst(n: number): number {
    const { bursts } = this;
    if (bursts.length === 0) return Infinity;
    const round = Math.floor(n / bursts.length);
    return onTick(bursts[n % bursts.length].time + (round > 0 ? round * this.period : 0));
  }
}
