import { checkKeys, refuse } from '../../core/check.js';
import { Clock, isFinished } from '../births/clock.js';
import { Emitter, type Owner, type PlayOptions } from '../births/emitter.js';
import { type Conditions, FrameLog } from '../births/frame-log.js';
import { checkTurn } from '../births/pose.js';
import { capacityFor, checkSlots, mostCapacity } from '../compile/capacity.js';
import type { Program } from '../compile/program.js';
import { mayBeAlive } from './forecast.js';

/** The most emitters of one effect that give birth or have particles. */
const MAX_EMITTERS = 65536;
export const PLAY_OPTIONS = ['position', 'direction', 'rotation', 'scale', 'color'];

/** A scene whose objects carry the emitters. */
export interface Stage {
  /** An emitter is about to give birth, for the first time or again. */
  admit(emitter: Emitter): void;
  beforeAdvance(dt: number): void;
}

/** All that has been asked of an effect: its emitters, its parameters and the logs of both. */
export class Playback implements Owner {
  clock: Clock;
  frames = new FrameLog();
  /** The parameters as they are now. */
  readonly parameters: Float32Array;
  /** The effect's own emitter. Whether it plays or not, `play` starts from its pose. */
  readonly home: Emitter;
  stage?: Stage;
  /** The one that the effect's own calls steer, beside `home`. */
  private first?: Emitter;

  /** What the last frame ran under, until something changes. */
  private conditions?: Conditions;
  private readonly isExact: boolean;
  /** For each layer, the slots that an emitter needs at the description's rate. */
  private readonly needs: number[];

  constructor(
    readonly program: Program,
    readonly seed: number,
    private readonly autoplay: boolean,
  ) {
    const { layers } = program;
    this.parameters = new Float32Array(program.parameters.initial);
    this.isExact = layers.every(({ isExact }) => isExact);
    this.needs = layers.map((layer) => capacityFor(layer));
    this.clock = new Clock(layers, seed);
    this.home = new Emitter(program.axis, this);
    this.clock.prepare(this.home);
    this.checkRoom(this.home, this.needs);
    if (autoplay) this.start((this.first = this.home), this.needs);
  }

  get steered(): Emitter {
    return this.first ?? this.home;
  }

  steer(how: 'moveTo' | 'teleport' | 'turnTo' | 'aim', goal: ArrayLike<number>): void {
    this.home[how](goal);
    if (this.first !== this.home) this.first?.[how](goal);
  }

  play(options: PlayOptions): Emitter {
    checkKeys('play options', options, PLAY_OPTIONS);
    const pose = this.home.asked;
    const { position = pose.position, direction, rotation, scale, color } = options;
    if (direction !== undefined && rotation !== undefined) {
      refuse('rotation', 'left out beside direction', rotation);
    }
    const emitter = new Emitter(this.program.axis, this);
    emitter.moveTo(position);
    emitter.turnTo(direction === undefined ? pose.turn : direction);
    if (rotation !== undefined) emitter.turnTo(checkTurn('rotation', rotation));
    if (scale !== undefined) emitter.scale = scale;
    if (color !== undefined) emitter.color = color;

    const takesOver = !this.first || this.first.isStopped;
    this.clock.prepare(emitter, takesOver ? this.home.rate : undefined);
    this.start(emitter, takesOver ? this.needsAt(emitter.rate) : this.needs);
    if (takesOver) this.first = emitter;
    return emitter;
  }

  stop(): void {
    this.first?.stop();
    for (const emitter of this.clock.emitting) emitter.stop();
  }

  set(name: string, value: number | ArrayLike<number>): void {
    const { parameters } = this;
    const offset = this.program.parameters.check(name, value);
    const size = typeof value === 'number' ? 1 : value.length;
    for (let i = 0; i < size; i++) {
      const next = Math.fround(typeof value === 'number' ? value : value[i]);
      if (next !== parameters[offset + i]) this.conditions = undefined;
      parameters[offset + i] = next;
    }
  }

  advance(dt: number): void {
    const { clock, frames, program } = this;
    this.stage?.beforeAdvance(dt);
    clock.advance(dt);
    this.conditions ??= {
      parameters: this.parameters.slice(),
      poses: program.readsPoses ? clock.poses.table.slice() : undefined,
    };
    frames.append(clock.frame.number, clock.now, this.conditions, this.isExact);

    let oldest = clock.now;
    for (let i = 0; i < program.layers.length; i++) {
      const layer = program.layers[i];
      const { log, reserved } = clock.schedules[i];
      // A capacity that was not given grows, so that a raised rate or a fast emitter loses nothing.
      log.expire(clock.now - layer.span, layer.settings.capacity ? reserved : mostCapacity(layer));
      if (log.isEmpty) continue;
      const at = log.at(log.oldestRun);
      oldest = Math.min(oldest, log.firstTime[at]);
      if (log.frame[at] === clock.frame.number) log.firstFrame = log.frame[at];
    }
    frames.expire(oldest);
  }

  /** Back to age 0. The effect's own emitter starts again, and so do all that still give birth. */
  restart(): void {
    const going = this.clock.emitting.filter((emitter) => !isFinished(emitter));
    const all = new Set(this.autoplay ? [this.home, ...going] : going);
    this.clock = new Clock(this.program.layers, this.seed);
    this.frames = new FrameLog();
    this.conditions = undefined;
    this.clock.prepare(this.home, this.home.rate);
    for (const emitter of all) {
      this.clock.prepare(emitter, emitter.rate);
      this.start(emitter, this.needsAt(emitter.rate));
    }
    if (this.autoplay || !all.has(this.first!)) this.first = [...all][0];
  }

  moved(emitter: Emitter): void {
    if (!this.isCurrent(emitter)) return;
    this.clock.poses.write(emitter);
    if (this.program.readsPoses) this.conditions = undefined;
  }

  setRate(emitter: Emitter, rate: number): void {
    const needs = this.needsAt(rate);
    const plays = emitter === this.home ? this.autoplay : this.isCurrent(emitter);
    if (plays && !emitter.isStopped) this.start(emitter, needs);
    else this.checkRoom(emitter, needs);
    emitter.taps[0].rate = rate;
  }

  isDead(emitter: Emitter): boolean {
    if (!this.isCurrent(emitter)) return true;
    const isAlive = ({ lastRun }: { lastRun: number }, layer: number): boolean =>
      mayBeAlive(this, layer, lastRun, true);
    return isFinished(emitter) && !emitter.taps.some(isAlive);
  }

  /** False for an emitter that had ended before a restart. */
  private isCurrent({ taps }: Emitter): boolean {
    return taps[0]?.schedule === this.clock.schedules[0];
  }

  private needsAt(rate: number): number[] {
    return this.needs.with(0, capacityFor(this.program.layers[0], rate));
  }

  private start(emitter: Emitter, needs: number[]): void {
    if (emitter.number < 0 && this.clock.poses.count === MAX_EMITTERS) {
      const field = 'the emitters of one effect that give birth or have particles';
      refuse(field, `at most ${MAX_EMITTERS}`, MAX_EMITTERS + 1);
    }
    this.checkRoom(emitter, needs);
    emitter.taps.forEach((tap, layer) => (tap.reserved = needs[layer]));
    this.stage?.admit(emitter);
    this.clock.admit(emitter);
    this.moved(emitter);
  }

  private checkRoom({ taps }: Emitter, needs: number[]): void {
    const slotsOf = ({ slotsPerRoot }: { slotsPerRoot: number }, i: number): number =>
      slotsPerRoot * (taps[i].schedule.reserved - taps[i].reserved + needs[i]);
    checkSlots(this.program.layers.reduce((sum, layer, i) => sum + slotsOf(layer, i), 0));
  }
}
