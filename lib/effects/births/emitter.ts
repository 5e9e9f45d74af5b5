import { checkNumber, checkNumbers, checkPositive, isNumbers, refuse } from '../../core/check.js';
import type { Color, Vec3 } from '../../core/types.js';
import { isRgba, type Triple } from '../schema/fields.js';
import { MAX_RATE } from '../time.js';
import { checkTurn, Pose } from './pose.js';
import type { Tap } from './tap.js';

/** What `play` takes. */
export interface PlayOptions {
  /** Default: where the effect itself was last put, at first its `position` option. */
  position?: Vec3;
  /** Where its velocity's `direction`, or else its +y, points. Default: as the effect was aimed. */
  direction?: Vec3;
  /** A whole rotation in place of `direction`, as a quaternion: x, y, z, w. */
  rotation?: ArrayLike<number>;
  /** Makes the whole of it this many times as large. Default: 1. */
  scale?: number;
  /** Multiplies the colour of its particles. Alpha may be left out. Default: white. */
  color?: Color;
}

/** @internal What an emitter needs of its effect. */
export interface Owner {
  readonly clock: { readonly now: number };
  moved(emitter: Emitter): void;
  setRate(emitter: Emitter, rate: number): void;
  isDead(emitter: Emitter): boolean;
}

/** @internal What an emitter rides on. Its user then steers it in the carrier's space. */
export interface Carrier {
  readonly asked: Pose;
  /** Works the emitter's pose in the world out from `asked`. */
  carry(): void;
  /** Catches up with what it has moved by since it was last asked. */
  follow(): void;
}

/** One playing of an effect: where its particles come from. `effect.play` makes one. */
export class Emitter {
  /** @internal */
  readonly pose: Pose;
  /** @internal Its births, in each layer. */
  taps: Tap[] = [];
  /** @internal Its row among the poses, or -1 once all its particles are gone. */
  number = -1;
  /** @internal */
  isStopped = false;
  /** @internal Red, green and blue as three bytes, and alpha. */
  readonly tint = [0xffffff, 1];
  /** @internal */
  carrier?: Carrier;

  private readonly rgba = [1, 1, 1, 1];

  /** @internal */
  constructor(
    axis: number[],
    private readonly owner: Owner,
  ) {
    this.pose = new Pose(axis);
  }

  /** @internal The pose that its user gave it. */
  get asked(): Pose {
    return this.carrier?.asked ?? this.pose;
  }

  /** @internal */
  moved(): void {
    this.carrier?.carry();
    this.owner.moved(this);
  }

  /** @internal Takes it off its carrier, to the pose that its user gave it. */
  release(): void {
    this.pose.copy(this.asked);
    this.carrier = undefined;
    this.moved();
  }

  /** A copy of its position. */
  get position(): [number, number, number] {
    return [...this.asked.position] as Triple;
  }

  /** Multiplies every length: the shape, speeds, sizes, and forces that stand in no one place. */
  get scale(): number {
    return this.asked.scale;
  }

  set scale(scale: number) {
    this.asked.scale = checkPositive('scale', scale);
    this.moved();
  }

  /** Multiplies the colour of the particles that are born from now on. */
  get color(): Color {
    return [...this.rgba];
  }

  set color(color: Color) {
    const rgba = isNumbers(color, 3) ? [color[0], color[1], color[2], 1] : color;
    if (!isRgba(rgba))
      refuse('color', '3 or 4 numbers from 0 to 1: red, green, blue, alpha', color);
    const [red, green, blue, alpha] = Object.assign(this.rgba, Array.from(rgba));
    this.tint[0] = [red, green, blue].reduce((sum, part) => 256 * sum + Math.round(255 * part), 0);
    this.tint[1] = alpha;
  }

  /** Its births a second. Layers keep their own rates. */
  get rate(): number {
    return this.taps[0].rate;
  }

  set rate(rate: number) {
    this.owner.setRate(this, checkNumber('rate', rate, 0, MAX_RATE));
  }

  /** Moves it during the next `update`, which spreads its births along the way. */
  moveTo(position: Vec3): void {
    this.pose.settle(this.owner.clock.now);
    this.asked.moveTo(checkNumbers('position', position, 3));
    this.moved();
  }

  /** Moves it at once, with no births in between. */
  teleport(position: Vec3): void {
    this.moveTo(position);
    this.carrier?.follow();
    this.pose.arrive();
    for (const tap of this.taps) tap.breakRibbon();
  }

  /** Turns it during the next `update`, to a direction or to a quaternion's whole rotation. */
  turnTo(direction: ArrayLike<number>): void {
    this.pose.settle(this.owner.clock.now);
    this.asked.turnTo(checkTurn('direction', direction));
    this.moved();
  }

  /** Turns it at once, with no births in between. */
  aim(direction: ArrayLike<number>): void {
    this.turnTo(direction);
    this.carrier?.follow();
    this.pose.stopTurning();
  }

  /** Ends its births, and lets the living finish. */
  stop(): void {
    this.isStopped = true;
  }

  /** True when it has no births left, and its particles have lived out their lives. */
  isDead(): boolean {
    return this.owner.isDead(this);
  }
}
