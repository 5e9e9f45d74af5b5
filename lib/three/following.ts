import { type Object3D, Vector3 } from 'three';
import { checkKeys, refuse } from '../core/check.js';
import type { Emitter, PlayOptions } from '../effects/births/emitter.js';
import { PLAY_OPTIONS, type Playback, type Stage } from '../effects/run/playback.js';
import { Follower } from './follower.js';

const position = new Vector3();

// These two outlast a `dispose`.
/** What each emitter was told to follow. */
const followed = new WeakMap<Emitter, Object3D>();
/** An effect's followers at that time. One that has ended may still carry particles. */
const leftBehind = new WeakMap<Playback, Follower[]>();

/** Keeps each emitter of an effect with its object, which by default is the `Particles`. */
export class Following implements Stage {
  /** Those that give birth or have particles. */
  private readonly followers = new Set<Follower>();
  /** What the emitter that is being played is to follow. */
  private next?: Object3D;

  constructor(
    private readonly owner: Object3D,
    private readonly playback: Playback,
  ) {
    playback.stage = this;
    const earlier = leftBehind.get(playback)?.filter((follower) => this.isPlaying(follower)) ?? [];
    leftBehind.delete(playback);
    for (const { emitter } of earlier) this.admit(emitter);
    for (const emitter of [playback.home, ...playback.clock.emitting]) {
      if (emitter.number >= 0) this.admit(emitter);
    }
    owner.addEventListener('added', this.jump);
    owner.addEventListener('removed', this.jump);
  }

  play(options: PlayOptions & { follow?: Object3D }): Emitter {
    checkKeys('play options', options, [...PLAY_OPTIONS, 'follow']);
    const { follow, ...rest } = options;
    if (follow === undefined) return this.playback.play(rest);
    if (!follow?.isObject3D) refuse('follow', 'an Object3D', follow);
    this.next = follow;
    try {
      return this.playback.play({ ...rest, position: rest.position ?? [0, 0, 0] });
    } finally {
      this.next = undefined;
    }
  }

  admit(emitter: Emitter): void {
    if (this.next) followed.set(emitter, this.next);
    const follower =
      (emitter.carrier as Follower | undefined) ??
      new Follower(emitter, followed.get(emitter) ?? this.owner, this.playback.program.axis);
    follower.isNew ||= emitter.number < 0;
    follower.clock = this.playback.clock;
    follower.follow();
    this.followers.add(follower);
  }

  beforeAdvance(dt: number): void {
    this.follow();
    if (dt > 0) for (const follower of this.followers) follower.isNew = false;
  }

  follow(): void {
    for (const follower of this.followers) {
      if (this.isPlaying(follower)) follower.follow();
      else this.drop(follower);
    }
  }

  /** The mean of the emitters' places in the world. */
  findCenter(center: Vector3): void {
    center.set(0, 0, 0);
    for (const { emitter } of this.followers) center.add(position.fromArray(emitter.pose.position));
    center.divideScalar(this.followers.size || 1);
  }

  /** Leaves each emitter where it was asked to be, which is now a place in the world. */
  dispose(): void {
    this.owner.removeEventListener('added', this.jump);
    this.owner.removeEventListener('removed', this.jump);
    this.playback.stage = undefined;
    leftBehind.set(this.playback, [...this.followers]);
    for (const follower of this.followers) this.drop(follower);
  }

  private isPlaying({ emitter, clock }: Follower): boolean {
    return emitter.number >= 0 && clock === this.playback.clock;
  }

  private drop(follower: Follower): void {
    this.followers.delete(follower);
    follower.emitter.release();
  }

  /** To go from one parent to another is a jump, and not a way. */
  private readonly jump = (): void => {
    for (const follower of this.followers) {
      if (!follower.ridesOn(this.owner)) continue;
      follower.isNew = true;
      for (const tap of follower.emitter.taps) tap.breakRibbon();
    }
  };
}
