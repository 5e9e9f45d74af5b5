import type { Settings } from '../description.js';
import type { Burst } from '../modules/emit.js';
import { onTick } from '../time.js';
import { BirthLog } from './birth-log.js';

/** What the clock must know of a layer. */
export interface LayerFacts {
  readonly settings: Settings;
  readonly isLocal: boolean;
  /** The longest time from a birth to the death of its last descendant. */
  readonly span: number;
}

/** A burst, or a change in what the rate is multiplied by. */
export type Event = Burst & { factor?: number };

/** A rate's curve is taken in so many steps, which are the same at every frame rate. */
const RATE_STEPS = 64;

/** One layer's timetable, which all its emitters follow, and the log that they all write to. */
export class Schedule {
  readonly log = new BirthLog();
  /** Those of one round, in order. */
  readonly events: Event[];
  /** Seconds from one round to the next. */
  readonly period: number;
  /** The rate's factor, on average over a round. */
  readonly meanFactor: number;
  /** When births start and steady ones stop, in seconds from the play and from the start. */
  readonly delay: number;
  readonly stop: number;
  /** How long ago a birth can be, and still matter. */
  readonly memory: number;
  /** The slots that all its emitters may need. */
  reserved = 0;

  constructor(readonly layer: LayerFacts) {
    const { emit, capacity = Infinity } = layer.settings;
    const { bursts = [], rateOverTime, duration = Infinity, loop, hold, delay = 0 } = emit;
    const steps = Array.from({ length: rateOverTime ? RATE_STEPS : 0 }, (_, i) => ({
      ...{ time: (duration * i) / RATE_STEPS, count: 0 },
      factor:
        RATE_STEPS *
        (areaUnder(rateOverTime!, (i + 1) / RATE_STEPS) - areaUnder(rateOverTime!, i / RATE_STEPS)),
    }));
    if (hold && rateOverTime)
      steps.push({ time: duration, count: 0, factor: rateOverTime.at(-1)![1] });
    const real = bursts.filter(({ count, upTo = count }) => upTo > 0);
    this.events = [...real, ...steps].sort((a, b) => a.time - b.time);
    this.meanFactor = rateOverTime ? areaUnder(rateOverTime, 1) : 1;
    this.period = loop ? duration : Infinity;
    this.delay = onTick(delay);
    this.stop = loop || hold ? Infinity : onTick(duration);
    // If each round of a loop has a birth, then after `capacity` rounds all before have given way.
    const isSure = real.some(({ count, chance = 1 }) => count > 0 && chance === 1);
    this.memory = Math.min(layer.span, isSure && !hold ? (capacity + 1) * duration : Infinity);
  }

  /** Seconds from the start to event number `n`, counted through all rounds. */
  timeOfEvent(n: number): number {
    const { events } = this;
    if (events.length === 0) return Infinity;
    const round = Math.floor(n / events.length);
    return onTick(events[n % events.length].time + (round > 0 ? round * this.period : 0));
  }
}

/** The integral from 0 to `end` of straight lines between keys, which stay level beyond them. */
function areaUnder(keys: [number, number][], end: number): number {
  const all = [[0, keys[0][1]], ...keys, [1, keys.at(-1)![1]]];
  return all.slice(1).reduce((sum, [time, value], i) => {
    const [from, first] = all[i];
    const width = Math.min(time, end) - from;
    // A trapezium's area = its width × its height half way
    return width > 0 ? sum + width * (first + ((value - first) * width) / 2 / (time - from)) : sum;
  }, 0);
}
