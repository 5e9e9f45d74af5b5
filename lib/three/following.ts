// Emitters that move with objects:  the emitter's pose = the object's world matrix × what was asked
import { quat, vec3 } from 'gl-matrix';
import { Matrix4, type Object3D, Quaternion, Vector3 } from 'three';
import { checkKeys, refuse } from '../core/check.js';
import type { Carrier, Emitter, PlayOptions } from '../effects/births/emitter.js';
import { Pose } from '../effects/births/pose.js';
import { PLAY_OPTIONS, type Playback, type Stage } from '../effects/run/playback.js';

const [position, turn, scale] = [new Vector3(), new Quaternion(), new Vector3()];
const [place, rotation] = [[0, 0, 0], [0, 0, 0, 1]]; // prettier-ignore

/** An emitter's scale must be above 0, and objects often grow from nothing. */
const LEAST_SCALE = 1e-9;

/** As `updateWorldMatrix`, but also below an ancestor whose own matrix is set by hand. */
function freshen(object: Object3D): void {
  if (object.parent) freshen(object.parent);
  object.matrixWorldNeedsUpdate = true;
  object.updateWorldMatrix(false, false);
}

/** What each emitter was told to follow. It outlasts a `dispose`. */
const followed = new WeakMap<Emitter, Object3D>();

class Follower implements Carrier {
  readonly asked: Pose;
  /** True until time has passed. The way by which it came to its first place gives no births. */
  isNew = true;
  private readonly matrix = new Matrix4();
  private readonly turn = [0, 0, 0, 1];
  private scale = 1;

  constructor(
    readonly emitter: Emitter,
    private readonly object: Object3D,
    axis: number[],
  ) {
    this.asked = new Pose(axis).copy(emitter.asked);
    emitter.carrier = this;
    this.carry();
  }

  carry(): void {
    const { asked } = this;
    const { pose } = this.emitter;
    pose.moveTo(vec3.transformMat4(place, asked.position, this.matrix.elements));
    pose.turnTo(quat.multiply(rotation, this.turn, asked.turn));
    pose.scale = asked.scale * this.scale;
  }

  follow(): void {
    const { matrix, object, emitter } = this;
    freshen(object);
    if (!matrix.equals(object.matrixWorld) && object.matrixWorld.elements.every(Number.isFinite)) {
      matrix.copy(object.matrixWorld).decompose(position, turn, scale);
      this.scale = Math.max(matrix.getMaxScaleOnAxis(), LEAST_SCALE);
      // What is squashed flat has no rotation to tell.
      if (matrix.determinant() !== 0) turn.normalize().toArray(this.turn);
      emitter.moved();
    }
    if (!this.isNew) return;
    emitter.pose.arrive();
    emitter.pose.stopTurning();
  }
}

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
    for (const emitter of playback.clock.emitting) this.admit(emitter);
    owner.addEventListener('added', this.startAfresh);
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
    follower.follow();
    this.followers.add(follower);
  }

  beforeAdvance(dt: number): void {
    this.follow();
    if (dt > 0) for (const follower of this.followers) follower.isNew = false;
  }

  follow(): void {
    for (const follower of this.followers) {
      if (follower.emitter.number < 0) this.followers.delete(follower);
      else follower.follow();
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
    this.owner.removeEventListener('added', this.startAfresh);
    this.playback.stage = undefined;
    for (const { emitter } of this.followers) emitter.release();
    this.playback.home.release();
  }

  /** To go from one parent to another is a jump, and not a way. */
  private readonly startAfresh = (): void => {
    for (const follower of this.followers) follower.isNew = true;
  };
}
