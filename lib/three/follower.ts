// An emitter that moves with an object:  its pose = the object's world matrix × what was asked
import { quat, vec3 } from 'gl-matrix';
import { Matrix4, type Object3D, Quaternion, Vector3 } from 'three';
import type { Carrier, Emitter } from '../effects/births/emitter.js';
import { Pose } from '../effects/births/pose.js';

const [position, turn, scale] = [new Vector3(), new Quaternion(), new Vector3()];
const [place, rotation] = [[0, 0, 0], [0, 0, 0, 1]]; // prettier-ignore

/** An emitter's scale must be above 0, and objects often grow from nothing. */
const LEAST_SCALE = 1e-9;

/** `decompose` takes any mirror for one of x. As a quaternion, a mirror is its normal: v' = n v n */
const MIRROR_X = new Quaternion(1, 0, 0, 0);

/** The mirror that changes neither `axis` nor the vertical: n = axis × up, or else z. */
function mirrorAlong([x, , z]: number[]): number[] {
  const length = Math.hypot(x, z);
  return length < 1e-6 ? [0, 0, 1, 0] : [-z / length, 0, x / length, 0];
}

/** As `updateWorldMatrix`, but also below an ancestor whose own matrix is set by hand. */
function freshen(object: Object3D): void {
  if (object.parent) freshen(object.parent);
  const { matrixWorldNeedsUpdate } = object;
  object.matrixWorldNeedsUpdate = true;
  object.updateWorldMatrix(false, false);
  // Its other children have yet to hear of the change.
  object.matrixWorldNeedsUpdate = matrixWorldNeedsUpdate;
}

export class Follower implements Carrier {
  readonly asked: Pose;
  /** True until time has passed. The way by which it came to its first place gives no births. */
  isNew = true;
  /** The clock that it plays on. An effect's `reset` makes another. */
  clock?: object;
  private readonly matrix = new Matrix4();
  private readonly turn = [0, 0, 0, 1];
  private scale = 1;
  /** An emitter can only turn. So the object's mirror, if it has one, is paired with a second. */
  private mirror?: number[];

  constructor(
    readonly emitter: Emitter,
    private readonly object: Object3D,
    private readonly axis: number[],
  ) {
    this.asked = new Pose(axis).copy(emitter.asked);
    emitter.carrier = this;
    this.carry();
  }

  carry(): void {
    const { asked, mirror } = this;
    const { pose } = this.emitter;
    pose.moveTo(vec3.transformMat4(place, asked.position, this.matrix.elements));
    quat.multiply(rotation, this.turn, asked.turn);
    pose.turnTo(mirror ? quat.multiply(rotation, rotation, mirror) : rotation);
    pose.scale = asked.scale * this.scale;
  }

  follow(): void {
    const { matrix, object, emitter, mirror } = this;
    freshen(object);
    if (!matrix.equals(object.matrixWorld) && object.matrixWorld.elements.every(Number.isFinite)) {
      this.takeMatrix();
      emitter.moved();
    }
    if (this.isNew) emitter.pose.arrive();
    // To be mirrored is not to turn through the directions in between.
    if (this.isNew || mirror !== this.mirror) emitter.pose.stopTurning();
  }

  /** True if what it follows is `ancestor`, or lies below it. */
  ridesOn(ancestor: Object3D): boolean {
    let object: Object3D | null = this.object;
    while (object && object !== ancestor) object = object.parent;
    return object !== null;
  }

  private takeMatrix(): void {
    const { matrix } = this;
    matrix.copy(this.object.matrixWorld).decompose(position, turn, scale);
    this.scale = Math.max(matrix.getMaxScaleOnAxis(), LEAST_SCALE);
    const determinant = matrix.determinant();
    // What is squashed flat has no rotation to tell.
    if (determinant === 0) return;
    this.mirror = determinant < 0 ? (this.mirror ?? mirrorAlong(this.axis)) : undefined;
    if (this.mirror) turn.multiply(MIRROR_X);
    turn.normalize().toArray(this.turn);
  }
}
