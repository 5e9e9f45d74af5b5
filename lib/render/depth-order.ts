const BITS = 11;
const DIGITS = 1 << BITS;

/** Orders particles from far to near. A radix sort: its time grows in step with their number. */
export class DepthOrder {
  private depth = new Float32Array(0);
  /** The same memory, as whole numbers. */
  private keys = new Int32Array(0);
  private order = new Int32Array(0);
  private spare = new Int32Array(0);
  private readonly starts = new Int32Array(DIGITS);

  /**
   * The indices of `count` vertices of four floats, farthest first. Equal depths keep their order.
   * The array may be longer than `count`, and is used again by the next call.
   */
  sort(vertex: Float32Array, count: number, view: ArrayLike<number>): Int32Array {
    if (count > this.order.length) this.reserve(Math.ceil(1.25 * count));
    const { depth, keys, order } = this;
    for (let i = 0; i < count; i++) {
      // z in eye space is the view's third row times the point. It is lowest farthest away.
      const x = vertex[4 * i], y = vertex[4 * i + 1], z = vertex[4 * i + 2]; // prettier-ignore
      depth[i] = view[2] * x + view[6] * y + view[10] * z + view[14];
      // A float's bits sort as it does, once the sign is flipped, and all the bits of a negative.
      keys[i] ^= (keys[i] >> 31) | (1 << 31);
      order[i] = i;
    }
    for (let shift = 0; shift < 32; shift += BITS) this.sortByDigit(count, shift);
    return this.order;
  }

  /** A counting sort, which keeps the order of equal digits. */
  private sortByDigit(count: number, shift: number): void {
    const { keys, order, spare, starts } = this;
    starts.fill(0);
    for (let i = 0; i < count; i++) starts[(keys[i] >>> shift) & (DIGITS - 1)]++;
    for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
    for (let n = count - 1; n >= 0; n--) {
      const i = order[n];
      spare[--starts[(keys[i] >>> shift) & (DIGITS - 1)]] = i;
    }
    this.order = spare;
    this.spare = order;
  }

  private reserve(capacity: number): void {
    this.depth = new Float32Array(capacity);
    this.keys = new Int32Array(this.depth.buffer);
    this.order = new Int32Array(capacity);
    this.spare = new Int32Array(capacity);
  }
}
