import { quat, vec3 } from 'gl-matrix';
import { RUN, RUN_LENGTH } from '../schema/run.js';
import { MAX_RATE, onTick, TICK, wholeBirths } from '../time.js';
import type { Emitter } from './emitter.js';
import type { Schedule } from './schedule.js';

/** The frame that the clock is going through. */
export interface Passing {
  number: number;
  start: number;
  end: number;
}

/** A kernel turns an emitter along a straight line, which is even only over a small angle. */
const WIDEST_TURN = 0.1;

/** Decides the births of one emitter in one layer: which id, at what moment and where. */
export class Tap {
  /** How many it has borne, and its latest run and id. */
  born = 0;
  lastRun = -1;
  private lastId = -1;
  private slots = 0;
  private burstsDone = 0;
  /** When its next burst is. */
  private nextBurst: number;
  /** The fraction of a steady birth that is carried over. */
  private owed = 0;
  private steadyRate = 0;

  /** `start` is the clock's time when the emitter was played. */
  constructor(
    readonly schedule: Schedule,
    private readonly emitter: Emitter,
    private readonly frame: Passing,
    private readonly start: number,
    public rate: number,
  ) {
    this.nextBurst = start + schedule.timeOfBurst(0);
  }

  /** Its part of the schedule's slots. */
  get reserved(): number {
    return this.slots;
  }

  set reserved(slots: number) {
    this.schedule.reserved += slots - this.slots;
    this.slots = slots;
  }

  /** True when nothing more will be born, unless the rate is raised. */
  get isFinished(): boolean {
    const { stop, layer } = this.schedule;
    const flows = this.rate > 0 || !!layer.settings.emit.perDistance;
    return !(flows && this.frame.end < this.start + stop) && this.nextBurst === Infinity;
  }

  /** Logs the births between two times within the frame. */
  advance(from: number, to: number): void {
    const { schedule, frame, rate } = this;
    const { perDistance } = schedule.layer.settings.emit;
    // Half a tick's head start makes "the first tick after" into "the nearest tick".
    if (from === this.start) this.owed = (rate * TICK) / 2;
    this.steadyRate = rate;
    if (perDistance && frame.end > frame.start) {
      // births a second = rate + perDistance × speed
      const { position, lastPosition } = this.emitter.pose;
      const speed = vec3.distance(lastPosition, position) / (frame.end - frame.start);
      this.steadyRate = Math.min(rate + perDistance * speed, 100 * MAX_RATE);
    }
    this.flow(this.nextBurst <= to ? this.burstUntil(from, to) : from, to);
  }

  /** Steady births are cut at each burst, so that ids are in order of birth. Returns the last's time. */
  private burstUntil(from: number, to: number): number {
    const { bursts, period, memory, log } = this.schedule;
    // Whole rounds of bursts that are too long ago to matter are only counted.
    let time = from;
    const rounds = Math.floor((Math.min(to, this.frame.end - memory) - from) / period) - 1;
    if (rounds > 0) {
      this.flow(from, (time = onTick(from + rounds * period)));
      for (const { count } of bursts) log.skip(rounds * count);
      this.burstsDone += rounds * bursts.length;
    }
    while ((this.nextBurst = this.start + this.schedule.timeOfBurst(this.burstsDone)) <= to) {
      this.flow(time, this.nextBurst);
      time = this.nextBurst;
      this.record(bursts[this.burstsDone++ % bursts.length].count, time, 0, time);
    }
    return time;
  }

  /** The steady births between two times. */
  private flow(from: number, to: number): void {
    const { steadyRate, owed } = this;
    const end = Math.min(to, this.start + this.schedule.stop);
    const due = owed + steadyRate * Math.max(end - from, 0);
    const count = steadyRate > 0 ? wholeBirths(due) : 0;
    this.owed = due - count;
    if (count > 0) this.spread(count, from + (1 - owed) / steadyRate, 1 / steadyRate, to);
  }

  /** One run, or several where the emitter turns far. */
  private spread(count: number, firstTime: number, interval: number, endTime: number): void {
    const { isTurning, turn, lastTurn } = this.emitter.pose;
    const angle = isTurning ? 2 * Math.acos(Math.min(quat.dot(turn, lastTurn), 1)) : 0;
    const each = Math.ceil(count / Math.max(Math.ceil(angle / WIDEST_TURN), 1));
    for (let done = 0; done < count; done += each) {
      this.record(Math.min(each, count - done), firstTime + done * interval, interval, endTime);
    }
  }

  private record(count: number, firstTime: number, interval: number, endTime: number): void {
    const { log, layer } = this.schedule;
    const { pose, tint, number } = this.emitter;
    const at = log.append(count);
    const first = (log.firstTime[at] = Math.min(firstTime, endTime));
    // A lone birth is a burst of one: its interval, which may be huge, then plays no part.
    const gap = (log.interval[at] = count > 1 ? interval : 0);
    log.endTime[at] = Math.min(Math.ceil((first + (count - 1) * gap) / TICK) * TICK, endTime);
    log.frame[at] = this.frame.number;
    log.earlier[at] = this.lastRun;

    const { rows } = log;
    const row = at * RUN_LENGTH;
    // In local space the emitter stays at the origin, and its pose is looked up when it is drawn.
    const place = layer.isLocal ? number : 0;
    const scale = layer.isLocal ? 1 : pose.scale;
    rows[row + RUN.link] = this.lastId < 0 ? 0 : log.firstId[at] - this.lastId;
    rows[row + RUN.mark] = tint[0];
    rows[row + RUN.mark + 1] = tint[1];
    rows[row + RUN.mark + 2] = place;
    rows[row + RUN.scale] = scale;
    log.isVaried ||= tint[0] !== 0xffffff || tint[1] !== 1 || place !== 0 || scale !== 1;
    if (!layer.isLocal) this.recordPose(at, count);

    this.born += count;
    this.lastRun = log.nextRun - 1;
    this.lastId = log.nextId - 1;
  }

  private recordPose(at: number, count: number): void {
    const { rows, firstTime, interval } = this.schedule.log;
    const { position, lastPosition, turn, isTurning } = this.emitter.pose;
    const { start, end } = this.frame;
    const row = at * RUN_LENGTH;
    for (let axis = 0; axis < 3; axis++) {
      // p(t) = position - velocity (end - t)
      const velocity = end > start ? (position[axis] - lastPosition[axis]) / (end - start) : 0;
      rows[row + RUN.origin + axis] = position[axis] - velocity * (end - firstTime[at]);
      rows[row + RUN.spacing + axis] = velocity * interval[at];
      rows[row + RUN.velocity + axis] = velocity;
    }
    const turns = isTurning && end > start;
    const first = turns ? this.turnAt(firstTime[at]) : turn;
    const last = turns ? this.turnAt(firstTime[at] + (count - 1) * interval[at]) : turn;
    for (let part = 0; part < 4; part++) {
      rows[row + RUN.turn + part] = first[part];
      rows[row + RUN.turning + part] = count > 1 ? (last[part] - first[part]) / (count - 1) : 0;
    }
  }

  private turnAt(time: number): quat {
    const { start, end } = this.frame;
    const { lastTurn, turn } = this.emitter.pose;
    return quat.slerp([0, 0, 0, 0], lastTurn, turn, (time - start) / (end - start));
  }
}
