import type { Columns } from './columns.js';

/**
 * Finds near pairs on a uniform grid whose cells are as wide as the radius, so that a particle's
 * neighbours are all in its own cell or the 26 around it. Space has no end, so cells share buckets:
 *
 *     bucket = (x + y strideY + z strideZ) mod buckets
 *
 * The cell next door is then always the same number of buckets away.
 */
export class Grid {
  /** The particles, bucket by bucket: their indices, and their positions when the search began. */
  private index = new Int32Array(0);
  private position = new Float32Array(0);
  /** Bucket b holds the places from starts[b] up to starts[b + 1]. */
  private starts = new Int32Array(0);
  /** Each particle's bucket, or -1 if it takes no part. */
  private bucketOf = new Int32Array(0);
  /** From a bucket to itself and to 13 of its neighbours. The other 13 find the pair from their side. */
  private ahead: number[] = [];
  private buckets = 0;
  private strideY = 0;
  private strideZ = 0;

  /** Calls `meet` once for each pair of the living that is nearer than `radius`. */
  search(
    columns: Columns,
    radius: number,
    meet: (i: number, j: number, distance: number) => void,
  ): void {
    this.resize(columns.count);
    const total = this.sort(columns, radius);
    const { index, position, starts, bucketOf, ahead, buckets } = this;
    for (let a = 0; a < total; a++) {
      const x = position[3 * a], y = position[3 * a + 1], z = position[3 * a + 2]; // prettier-ignore
      const home = bucketOf[index[a]];
      for (let n = 0; n < ahead.length; n++) {
        const bucket = (home + ahead[n]) & (buckets - 1);
        for (let b = n === 0 ? a + 1 : starts[bucket]; b < starts[bucket + 1]; b++) {
          const dx = position[3 * b] - x, dy = position[3 * b + 1] - y, dz = position[3 * b + 2] - z; // prettier-ignore
          const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
          if (distance < radius) meet(index[a], index[b], distance);
        }
      }
    }
  }

  /** At least two buckets for each particle, and a power of two. */
  private resize(count: number): void {
    const buckets = 2 ** Math.ceil(Math.log2(Math.max(2 * count, 256)));
    if (buckets === this.buckets) return;
    this.buckets = buckets;
    this.starts = new Int32Array(buckets + 1);
    this.index = new Int32Array(buckets / 2);
    this.bucketOf = new Int32Array(buckets / 2);
    this.position = new Float32Array((3 * buckets) / 2);
    // 1 / ρ and 1 / ρ², where ρ³ = ρ + 1: no small multiples of these add up to a whole number,
    // so cells that are near each other do not share a bucket.
    const y = (this.strideY = (0.7548776662 * buckets) | 1);
    const z = (this.strideZ = (0.569840291 * buckets) | 1);
    this.ahead = [0, 1, ...[y, z - y, z, z + y].flatMap((row) => [row - 1, row, row + 1])];
  }

  /** A counting sort by bucket. Returns how many take part. */
  private sort({ vertex, isAlive, count }: Columns, radius: number): number {
    const { index, position, starts, bucketOf, buckets, strideY, strideZ } = this;
    starts.fill(0);
    for (let i = 0; i < count; i++) {
      const x = Math.floor(vertex[4 * i] / radius);
      const y = Math.floor(vertex[4 * i + 1] / radius);
      const z = Math.floor(vertex[4 * i + 2] / radius);
      const bucket = ((x | 0) + Math.imul(y, strideY) + Math.imul(z, strideZ)) & (buckets - 1);
      const takesPart = isAlive[i] === 1 && Number.isFinite(x + y + z);
      bucketOf[i] = takesPart ? bucket : -1;
      if (takesPart) starts[bucket]++;
    }
    // Each bucket's end, which comes down to its start as the bucket is filled.
    for (let bucket = 1; bucket <= buckets; bucket++) starts[bucket] += starts[bucket - 1];
    for (let i = count - 1; i >= 0; i--) {
      if (bucketOf[i] < 0) continue;
      const place = --starts[bucketOf[i]];
      index[place] = i;
      for (let axis = 0; axis < 3; axis++) position[3 * place + axis] = vertex[4 * i + axis];
    }
    return starts[buckets];
  }
}
