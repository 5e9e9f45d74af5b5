import { MAX_PARTICLES } from '../core/limits.js';
import type { OwnField } from './fields.js';
import { SimdMemory } from './simd.js';

export type Column = Float32Array | Int32Array | Uint8Array;
type Maker = new (from: number | ArrayBufferLike, offset?: number, length?: number) => Column;

/** Shifting this many takes microseconds. New views of the columns would leave 1 kB of garbage. */
const WORTH_SHIFTING = 4096;
/** Fewer than this are not worth a call of WebAssembly. */
const FEW = 256;
/** From this capacity on, the columns live in a WebAssembly memory. */
const MANY = 8192;
/** The numbers of one particle in all the built-in columns. */
const BUILT_IN_WIDTH = 26;

/**
 * The storage under an `AttributeList`: one typed array for each field of a particle.
 * A loop that only moves particles then reads only positions and velocities.
 *
 * The oldest die first. Rather than shift all the others, each column then starts further on:
 *
 *     | dropped | particles | free |      when none is free, back to the start
 */
export class Columns {
  /** How many particles there are, living or dead. */
  count = 0;
  /** From this index on, all are alive. */
  deadBefore = 0;
  /** False while every `lifeTime` is infinite. */
  hasMortals = false;

  /** x, y, z and the colour as four bytes: the very vertex that is drawn, ready to upload. */
  vertex: Float32Array = new Float32Array(0);
  /** The same memory, for the colour and for copying: a colour that is read as a float may not survive. */
  vertexWords: Int32Array = new Int32Array(0);
  velocity: Float32Array = new Float32Array(0);
  color: Float32Array = new Float32Array(0);
  lifeTime: Float32Array = new Float32Array(0);
  age: Float32Array = new Float32Array(0);
  isAlive: Uint8Array = new Uint8Array(0);
  /** One for each of the system's own fields. */
  readonly own: Float32Array[];

  // These are made when a particle first needs them. Until then they take no memory and no time.
  acceleration?: Float32Array = undefined;
  colorFade?: Float32Array = undefined;
  /** -1 where a particle has no size of its own. */
  size?: Float32Array = undefined;
  rotation?: Float32Array = undefined;
  /** The part of a position that is too fine for `vertex`: see motion.ts. */
  remainder?: Float32Array = undefined;

  /** Where a long list's columns are, if the page has WebAssembly SIMD. */
  simd?: SimdMemory = undefined;
  /** How many particles each column has dropped from its start. */
  dropped = 0;
  /** Goes up with each column that is made, or replaced by a longer one. */
  allocations = 0;

  constructor(private readonly ownFields: readonly OwnField[]) {
    this.own = ownFields.map(() => new Float32Array(0));
  }

  /** A column of zeros, in line with the others. */
  create(width: number): Float32Array {
    const { dropped, age } = this;
    return this.allocate(age, (dropped + age.length) * width).subarray(dropped * width);
  }

  /** A column with the part that it has dropped. `width` is its numbers a particle. */
  whole(column: Column, width: number): Column {
    const before = this.dropped * width;
    const start = column.byteOffset - before * column.BYTES_PER_ELEMENT;
    return new (column.constructor as Maker)(column.buffer, start, before + column.length);
  }

  /** Brings the bytes of colour in `vertex` up to date with `color`. */
  packColors(): void {
    const { color, vertexWords, count, simd } = this;
    if (simd) return simd.run('pack', 0, count, [color, vertexWords], []);
    for (let c = 0; c < 4 * count; c += 4) {
      vertexWords[c + 3] = packColor(color[c], color[c + 1], color[c + 2], color[c + 3]);
    }
  }

  /** Makes room for one more particle, and gives its index. */
  append(): number {
    const { count, dropped } = this;
    if (count === this.age.length) {
      const isFull = count + dropped === MAX_PARTICLES;
      if (4 * dropped > count || isFull) this.slideBack();
      else this.reserve(Math.min(2 * count + 16, MAX_PARTICLES));
    }
    this.remainder?.fill(0, 3 * count, 3 * count + 3);
    return this.count++;
  }

  reserve(capacity: number): void {
    if (capacity <= this.age.length) return;
    this.dropped = 0;
    const widths = this.ownFields.reduce((sum, { width }) => sum + width, BUILT_IN_WIDTH);
    this.simd = capacity < MANY ? undefined : SimdMemory.create(4 * widths * capacity);
    this.replaceEach((column, width) => {
      const longer = this.allocate(column, capacity * width);
      longer.set(column);
      return longer;
    });
  }

  /** Closes the gaps that the dead leave from index `first` on, keeping the order. */
  removeDead(first: number): void {
    const { isAlive, deadBefore, count } = this;
    let firstDead = first;
    while (firstDead < deadBefore && isAlive[firstDead] === 1) firstDead++;
    if (firstDead < deadBefore) {
      // From whichever side has fewer to move.
      if (first === 0 && deadBefore + WORTH_SHIFTING < count - firstDead) this.moveOlderUp();
      else this.moveYoungerDown(firstDead);
    }
    this.deadBefore = Math.min(deadBefore, first);
  }

  private allocate<T extends Column>(like: T, length: number): T {
    this.allocations++;
    const place = this.simd?.take(length * like.BYTES_PER_ELEMENT);
    const Kind = like.constructor as Maker;
    return (place ? new Kind(...place, length) : new Kind(length)) as T;
  }

  /** Where a loop from `first` on may hand over to SIMD, which takes the living, four at a time. */
  simdStart(first: number): number {
    const { count } = this;
    const living = count - Math.max(first, this.deadBefore);
    return this.simd && living >= FEW ? count - (living & ~3) : count;
  }

  private moveYoungerDown(first: number): void {
    const { isAlive, count } = this;
    let kept = first;
    for (let i = first; i < count; i++) {
      const start = i;
      while (i < count && isAlive[i] === 1) i++;
      if (start < i) this.copyWithin(kept, start, i);
      kept += i - start;
    }
    this.count = kept;
  }

  private moveOlderUp(): void {
    const { isAlive } = this;
    let gone = this.deadBefore;
    for (let i = gone; i > 0; i--) {
      const end = i;
      while (i > 0 && isAlive[i - 1] === 1) i--;
      gone -= end - i;
      if (i < end) this.copyWithin(gone, i, end);
    }
    this.count -= gone;
    this.dropped += gone;
    this.replaceEach((column, width) => column.subarray(gone * width));
  }

  private slideBack(): void {
    const { dropped } = this;
    this.replaceEach((column, width) => this.whole(column, width).copyWithin(0, dropped * width));
    this.dropped = 0;
  }

  /** Moves the particles from `start` up to `end` so that the first lands at `target`. */
  private copyWithin(target: number, start: number, end: number): void {
    this.replaceEach((column, width) =>
      column.copyWithin(target * width, start * width, end * width),
    );
  }

  /** Puts what `change` makes of each column in its place. `width` is its numbers a particle. */
  private replaceEach(change: (column: Column, width: number) => Column): void {
    const changed = change as <T extends Column>(column: T, width: number) => T;
    const words = changed(this.vertexWords, 4);
    if (words !== this.vertexWords) {
      this.vertexWords = words;
      this.vertex = new Float32Array(words.buffer, words.byteOffset, words.length);
    }
    this.velocity = changed(this.velocity, 3);
    this.color = changed(this.color, 4);
    this.lifeTime = changed(this.lifeTime, 1);
    this.age = changed(this.age, 1);
    this.isAlive = changed(this.isAlive, 1);
    this.acceleration &&= changed(this.acceleration, 3);
    this.colorFade &&= changed(this.colorFade, 4);
    this.size &&= changed(this.size, 1);
    this.rotation &&= changed(this.rotation, 1);
    this.remainder &&= changed(this.remainder, 3);
    this.ownFields.forEach(({ width }, f) => (this.own[f] = changed(this.own[f], width)));
  }
}

/** byte = trunc(255 clamp(c, 0, 1) + 0.5) */
const toByte = (c: number): number => (c < 1 ? (c > 0 ? (255 * c + 0.5) | 0 : 0) : 255);

/** A colour as the fourth word of a vertex. Its lowest byte comes first in memory. */
export function packColor(r: number, g: number, b: number, a: number): number {
  return toByte(r) | (toByte(g) << 8) | (toByte(b) << 16) | (toByte(a) << 24);
}
