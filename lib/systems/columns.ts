/**
 * The storage under an `AttributeList`: one typed array for each field of `Attribute`.
 * A loop that only moves particles then reads only positions and velocities.
 */
export class Columns {
  /** x, y, z and the colour as four bytes: the very vertex that is drawn, ready to upload. */
  vertex = new Float32Array(0);
  /** The same memory. Its stores clamp and round: byte = trunc(255 clamp(c, 0, 1) + 0.5). */
  vertexBytes = new Uint8ClampedArray(0);
  /** The same again, for copying: a colour that is read as a float may not survive. */
  vertexWords = new Int32Array(0);
  velocity = new Float32Array(0);
  acceleration = new Float32Array(0);
  color = new Float32Array(0);
  colorFade = new Float32Array(0);
  lifeTime = new Float32Array(0);
  age = new Float32Array(0);
  /** -1 where a particle has no size of its own. */
  size = new Float32Array(0);
  isAlive = new Uint8Array(0);

  // Most systems use none of these, and their loops can then leave the work out.
  hasAcceleration = false;
  hasColorFade = false;
  hasSize = false;
  /** False only if all are alive. */
  mayHaveDead = false;

  get capacity(): number {
    return this.age.length;
  }

  grow(capacity: number): void {
    const longer = <T extends Float32Array | Int32Array | Uint8Array>(old: T, width: number): T => {
      const array = new (old.constructor as new (length: number) => T)(capacity * width);
      array.set(old);
      return array;
    };
    this.vertexWords = longer(this.vertexWords, 4);
    this.vertex = new Float32Array(this.vertexWords.buffer);
    this.vertexBytes = new Uint8ClampedArray(this.vertexWords.buffer);
    this.velocity = longer(this.velocity, 3);
    this.acceleration = longer(this.acceleration, 3);
    this.color = longer(this.color, 4);
    this.colorFade = longer(this.colorFade, 4);
    this.lifeTime = longer(this.lifeTime, 1);
    this.age = longer(this.age, 1);
    this.size = longer(this.size, 1).fill(-1, this.size.length);
    this.isAlive = longer(this.isAlive, 1);
  }

  /** Moves the particles from `start` up to `end` so that the first lands at `target`. */
  copyWithin(target: number, start: number, end: number): void {
    this.vertexWords.copyWithin(4 * target, 4 * start, 4 * end);
    this.velocity.copyWithin(3 * target, 3 * start, 3 * end);
    if (this.hasAcceleration) this.acceleration.copyWithin(3 * target, 3 * start, 3 * end);
    this.color.copyWithin(4 * target, 4 * start, 4 * end);
    if (this.hasColorFade) this.colorFade.copyWithin(4 * target, 4 * start, 4 * end);
    this.lifeTime.copyWithin(target, start, end);
    this.age.copyWithin(target, start, end);
    if (this.hasSize) this.size.copyWithin(target, start, end);
    this.isAlive.copyWithin(target, start, end);
  }
}
