import type { Buffer } from 'regl';
import type { Context } from './context.js';
import { isWebGL2, rawBuffer } from './webgl.js';

/**
 * One dynamic vertex buffer, filled a segment at a time. In Direct3D 9 that let the GPU draw one
 * batch while the CPU wrote the next. WebGL cannot promise no-overwrite, so it only saves memory.
 *
 *     | drawn | drawn | being filled | free |      at the end, back to the start
 *
 * At offset 0 the buffer is discarded: the driver hands out fresh memory, and the GPU finishes
 * with the old. Every other write goes where nothing has been drawn from since that discard.
 */
export class SegmentedBuffer {
  readonly buffer: Buffer;
  /** The next batch is written here, through either view, and then uploaded. */
  floats = new Float32Array(0);
  words = new Int32Array(0);
  /** Where the next batch goes, in particles. It carries over from frame to frame. */
  private offset = 0;
  private wordsPerParticle = 0;
  private lastShortBatch = this.words;
  private borrowed?: Int32Array;
  private borrowedFrom = 0;

  constructor(
    private readonly context: Context,
    private readonly size: number,
    readonly batchSize: number,
  ) {
    this.buffer = context.regl.buffer({ usage: 'dynamic', type: 'float', length: 0 });
  }

  /** Sets how many 4-byte words a particle takes. A change starts again with a discard. */
  setFormat(wordsPerParticle: number): void {
    if (wordsPerParticle === this.wordsPerParticle) return;
    this.wordsPerParticle = wordsPerParticle;
    this.floats = new Float32Array(this.batchSize * wordsPerParticle);
    this.lastShortBatch = this.words = new Int32Array(this.floats.buffer);
    this.offset = 0;
  }

  /** Takes the next batch straight from a list, from particle `first` on. False if it cannot. */
  borrow(list: Int32Array, first: number): boolean {
    if (!isWebGL2(this.context.gl)) return false;
    this.borrowed = list;
    this.borrowedFrom = first * this.wordsPerParticle;
    return true;
  }

  /** Sends the batch's `count` particles to the next segment, and returns its offset. */
  upload(count: number): number {
    const { gl } = this.context;
    const { offset, wordsPerParticle, borrowed } = this;
    const start = 4 * wordsPerParticle * offset;
    const length = wordsPerParticle * count;
    const batch = borrowed ?? this.words;
    const from = borrowed ? this.borrowedFrom : 0;
    this.borrowed = undefined;

    gl.bindBuffer(gl.ARRAY_BUFFER, rawBuffer(this.buffer));
    if (offset === 0) {
      gl.bufferData(gl.ARRAY_BUFFER, 4 * wordsPerParticle * this.size, gl.DYNAMIC_DRAW);
    }
    if (isWebGL2(gl)) gl.bufferSubData(gl.ARRAY_BUFFER, start, batch, from, length);
    else gl.bufferSubData(gl.ARRAY_BUFFER, start, this.firstWords(length));

    this.offset = (offset + this.batchSize) % this.size;
    return offset;
  }

  /** WebGL 1 takes only whole arrays. A steady system needs the same short view every frame. */
  private firstWords(length: number): Int32Array {
    if (length === this.words.length) return this.words;
    if (length !== this.lastShortBatch.length) this.lastShortBatch = this.words.subarray(0, length);
    return this.lastShortBatch;
  }

  destroy(): void {
    this.buffer.destroy();
  }
}
