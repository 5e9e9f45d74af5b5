import type { Attribute } from './attribute.js';

/**
 * The storage under an `AttributeList`: one typed array for each field of `Attribute`.
 * A loop that only moves particles then reads only positions and velocities.
 */
export class Columns {
  position = new Float32Array(0);
  velocity = new Float32Array(0);
  acceleration = new Float32Array(0);
  color = new Float32Array(0);
  colorFade = new Float32Array(0);
  lifeTime = new Float32Array(0);
  age = new Float32Array(0);
  /** -1 where a particle has no size of its own. */
  size = new Float32Array(0);
  isAlive = new Uint8Array(0);
  /** `color` as the vertex holds it. Packing it when it changes spares doing so every frame. */
  packedColor = new Int32Array(0);

  // Most systems use none of these, and their loops can then leave the work out.
  hasAcceleration = false;
  hasColorFade = false;
  hasSize = false;

  get capacity(): number {
    return this.age.length;
  }

  grow(capacity: number): void {
    const longer = <T extends Float32Array | Int32Array | Uint8Array>(old: T, width: number): T => {
      const array = new (old.constructor as new (length: number) => T)(capacity * width);
      array.set(old);
      return array;
    };
    this.position = longer(this.position, 3);
    this.velocity = longer(this.velocity, 3);
    this.acceleration = longer(this.acceleration, 3);
    this.color = longer(this.color, 4);
    this.colorFade = longer(this.colorFade, 4);
    this.lifeTime = longer(this.lifeTime, 1);
    this.age = longer(this.age, 1);
    this.size = longer(this.size, 1);
    this.isAlive = longer(this.isAlive, 1);
    this.packedColor = longer(this.packedColor, 1);
  }

  read(i: number, out: Attribute): void {
    read3(this.position, 3 * i, out.position);
    read3(this.velocity, 3 * i, out.velocity);
    read3(this.acceleration, 3 * i, out.acceleration);
    read4(this.color, 4 * i, out.color);
    read4(this.colorFade, 4 * i, out.colorFade);
    out.lifeTime = this.lifeTime[i];
    out.age = this.age[i];
    out.isAlive = this.isAlive[i] === 1;
    out.size = this.hasSize && this.size[i] >= 0 ? this.size[i] : undefined;
  }

  write(i: number, from: Attribute): void {
    const { acceleration: a, colorFade: fade } = from;
    write3(this.position, 3 * i, from.position);
    write3(this.velocity, 3 * i, from.velocity);
    write3(this.acceleration, 3 * i, a);
    write4(this.color, 4 * i, from.color);
    write4(this.colorFade, 4 * i, fade);
    this.lifeTime[i] = from.lifeTime;
    this.age[i] = from.age;
    this.isAlive[i] = from.isAlive ? 1 : 0;
    this.size[i] = from.size === undefined ? -1 : Math.max(from.size, 0);
    this.packColor(i);

    this.hasAcceleration ||= a[0] !== 0 || a[1] !== 0 || a[2] !== 0;
    this.hasColorFade ||= fade[0] !== 0 || fade[1] !== 0 || fade[2] !== 0 || fade[3] !== 0;
    this.hasSize ||= from.size !== undefined;
  }

  /** Moves the particles from `start` up to `end` so that the first lands at `target`. */
  copyWithin(target: number, start: number, end: number): void {
    this.position.copyWithin(3 * target, 3 * start, 3 * end);
    this.velocity.copyWithin(3 * target, 3 * start, 3 * end);
    this.acceleration.copyWithin(3 * target, 3 * start, 3 * end);
    this.color.copyWithin(4 * target, 4 * start, 4 * end);
    this.colorFade.copyWithin(4 * target, 4 * start, 4 * end);
    this.lifeTime.copyWithin(target, start, end);
    this.age.copyWithin(target, start, end);
    this.size.copyWithin(target, start, end);
    this.isAlive.copyWithin(target, start, end);
    this.packedColor.copyWithin(target, start, end);
  }

  packColor(i: number): void {
    const { color } = this;
    this.packedColor[i] =
      toByte(color[4 * i]) |
      (toByte(color[4 * i + 1]) << 8) |
      (toByte(color[4 * i + 2]) << 16) |
      (toByte(color[4 * i + 3]) << 24);
  }
}

type Numbers = { [index: number]: number };

function toByte(c: number): number {
  // byte = trunc(255 clamp(c, 0, 1) + 0.5)
  return c >= 1 ? 255 : c > 0 ? (255 * c + 0.5) | 0 : 0;
}

function read3(column: Float32Array, at: number, out: Numbers): void {
  out[0] = column[at];
  out[1] = column[at + 1];
  out[2] = column[at + 2];
}

function read4(column: Float32Array, at: number, out: Numbers): void {
  read3(column, at, out);
  out[3] = column[at + 3];
}

function write3(column: Float32Array, at: number, from: Numbers): void {
  column[at] = from[0];
  column[at + 1] = from[1];
  column[at + 2] = from[2];
}

function write4(column: Float32Array, at: number, from: Numbers): void {
  write3(column, at, from);
  column[at + 3] = from[3];
}
