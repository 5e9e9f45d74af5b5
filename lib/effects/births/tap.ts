import { vec3 } from 'gl-matrix';
import { hash } from '../../kernel/integer.js';
import { RUN, RUN_LENGTH } from '../schema/run.js';
import { MAX_RATE, onTick, TICK, wholeBirths } from '../time.js';
import type { Emitter } from './emitter.js';
import { type Passing, recordMarks, recordPose } from './record.js';
import type { Schedule } from './schedule.js';
import { angleBetween } from './turn.js';

/** A kernel turns an emitter along a straight line, which is even only over a small angle. */
const WIDEST_TURN = 0.1;

/** Decides the births of one emitter in one layer: which id, at what moment and where. */
export class Tap {
  /** How many it has borne, and its latest run and id. */
  born = 0;
  lastRun = -1;
  private lastId = -1;
  private slots = 0;
  /** What makes its random numbers its own. */
  seed = 0;
  /** The clock's time when its births start, and how far they have been decided. */
  private readonly start: number;
  private reached: number;
  private eventsDone = 0;
  private nextEvent: number;
  /** The fraction of a steady birth that is carried over. */
  private owed = 0;
  /** Steady births a second = rate × factor + byDistance */
  private factor = 1;
  private byDistance = 0;

  constructor(
    readonly schedule: Schedule,
    private readonly emitter: Emitter,
    private readonly frame: Passing,
    public rate: number,
  ) {
    this.reached = this.start = frame.end + schedule.delay;
    this.nextEvent = this.start + schedule.timeOfEvent(0);
  }

  /** Its part of the schedule's slots. */
  get reserved(): number {
    return this.slots;
  }

  set reserved(slots: number) {
    this.schedule.reserved += slots - this.slots;
    this.slots = slots;
  }

  /** One that had ended does not make up for the time since. A new one keeps its head start. */
  resume(): void {
    const { end } = this.frame;
    if (end + this.schedule.delay > this.start) this.reached = Math.max(this.reached, end);
  }

  /** True when nothing more will be born, unless the rate is raised. */
  get isFinished(): boolean {
    const { stop, layer } = this.schedule;
    const flows = this.rate * this.factor > 0 || !!layer.settings.emit.perDistance;
    return !(flows && this.frame.end < this.start + stop) && this.nextEvent === Infinity;
  }

  /** Its next birth is not joined to the last. */
  breakRibbon(): void {
    this.lastId = -1;
  }

  /** Logs the births up to a time within the frame. */
  advance(to: number): void {
    const { schedule, frame } = this;
    if (this.reached < frame.start && frame.start < to) this.advance(frame.start);
    const from = this.reached;
    if (to < from) return;
    this.reached = to;
    // Half a tick's head start makes "the first tick after" into "the nearest tick".
    if (from === this.start) this.owed = (this.rate * TICK) / 2;
    const { perDistance } = schedule.layer.settings.emit;
    if (perDistance) {
      // births a second = perDistance × speed
      const { position, lastPosition } = this.emitter.pose;
      const seconds = to > frame.start ? frame.end - frame.start : Infinity;
      this.byDistance = perDistance * (vec3.distance(lastPosition, position) / seconds);
    }
    this.flow(this.nextEvent <= to ? this.passEvents(this.skipRounds(from, to), to) : from, to);
  }

  /** Whole rounds that are too long ago to matter are only counted. Returns the time after them. */
  private skipRounds(from: number, to: number): number {
    const { events, period, memory, meanFactor, log } = this.schedule;
    const rounds = Math.floor((Math.min(to, this.frame.end - memory) - from) / period) - 1;
    // Before the frame, it has company that is still alive.
    if (!(rounds > 0) || from < this.frame.start) return from;
    const { factor } = this;
    const time = onTick(from + rounds * period);
    this.factor = meanFactor;
    this.flow(from, time);
    this.factor = factor;

    // Random counts are added up one by one, so that a seek agrees with playing, within reason.
    const isRandom = events.some(({ upTo, chance }) => (upTo ?? chance) !== undefined);
    const counted = isRandom ? Math.min(rounds, Math.ceil(1e6 / events.length)) : 1;
    let count = 0;
    for (let n = 0; n < counted * events.length; n++) count += this.countOf(this.eventsDone + n);
    count = Math.round(count * (rounds / counted));
    log.skip(count);
    this.born += count;
    this.eventsDone += rounds * events.length;
    return time;
  }

  /** Steady births are cut at each event, so that ids are in order of birth. Returns the last's time. */
  private passEvents(from: number, to: number): number {
    const { schedule } = this;
    let time = from;
    while ((this.nextEvent = this.start + schedule.timeOfEvent(this.eventsDone)) <= to) {
      this.flow(time, this.nextEvent);
      time = this.nextEvent;
      const count = this.countOf(this.eventsDone);
      if (count > 0) this.record(count, time, 0, time);
      this.factor =
        schedule.events[this.eventsDone++ % schedule.events.length].factor ?? this.factor;
    }
    return time;
  }

  /** The births of event number `n`. */
  private countOf(n: number): number {
    const { events } = this.schedule;
    const { count, upTo = count, chance = 1 } = events[n % events.length];
    const bits = hash(hash(n) ^ this.seed);
    if ((bits >>> 0) / 2 ** 32 >= chance) return 0;
    return count + Math.floor(((hash(bits + 1) >>> 0) / 2 ** 32) * (upTo - count + 1));
  }

  /** The steady births between two times. */
  private flow(from: number, to: number): void {
    const { owed } = this;
    const steadyRate = Math.min(this.rate * this.factor + this.byDistance, 100 * MAX_RATE);
    const end = Math.min(to, this.start + this.schedule.stop);
    const due = owed + steadyRate * Math.max(end - from, 0);
    const count = steadyRate > 0 ? wholeBirths(due) : 0;
    this.owed = due - count;
    if (count > 0) this.spread(count, from + (1 - owed) / steadyRate, 1 / steadyRate, to);
  }

  /** One run, or several where the emitter turns far. */
  private spread(count: number, firstTime: number, interval: number, endTime: number): void {
    const { isTurning, turn, lastTurn } = this.emitter.pose;
    const angle = isTurning ? angleBetween(turn, lastTurn) : 0;
    const each = Math.ceil(count / Math.max(Math.ceil(angle / WIDEST_TURN), 1));
    for (let done = 0; done < count; done += each) {
      this.record(Math.min(each, count - done), firstTime + done * interval, interval, endTime);
    }
  }

  private record(count: number, firstTime: number, interval: number, endTime: number): void {
    const { log, layer } = this.schedule;
    const at = log.append(count);
    const first = (log.firstTime[at] = Math.min(firstTime, endTime));
    // A lone birth is a burst of one: its interval, which may be huge, then plays no part.
    const gap = (log.interval[at] = count > 1 ? interval : 0);
    log.endTime[at] = Math.min(Math.ceil((first + (count - 1) * gap) / TICK) * TICK, endTime);
    log.frame[at] = this.frame.number;
    log.earlier[at] = this.lastRun;

    log.rows[at * RUN_LENGTH + RUN.link] = this.lastId < 0 ? 0 : log.firstId[at] - this.lastId;
    log.rows[at * RUN_LENGTH + RUN.others] = (log.firstId[at] - this.born) % 2 ** 24;
    recordMarks(log, at, this.emitter, layer.isLocal);
    if (!layer.isLocal) recordPose(log, at, this.emitter.pose, this.frame);

    this.born += count;
    this.lastRun = log.nextRun - 1;
    this.lastId = log.nextId - 1;
  }
}
