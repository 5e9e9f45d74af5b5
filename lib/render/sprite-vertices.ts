// A list of particles as vertices, in drawing order. Nothing here knows how they are drawn.
import { DepthOrder } from './depth-order.js';

/** The columns that a vertex is made from. */
export interface SpriteSource {
  readonly count: number;
  /** x, y, z and a packed colour for each particle, as floats and as whole words. */
  readonly vertex: Float32Array;
  readonly vertexWords: Int32Array;
  readonly size?: Float32Array;
  readonly rotation?: Float32Array;
  readonly isAlive: Uint8Array;
  /** From this index on, all are alive. */
  readonly deadBefore: number;
}

/** A vertex is x, y, z as floats and r, g, b, a as bytes; then perhaps a size; then perhaps a rotation. */
export interface VertexFormat {
  readonly ownSize: boolean;
  readonly ownRotation: boolean;
}

export function countWords({ ownSize, ownRotation }: VertexFormat): number {
  return 4 + Number(ownSize) + Number(ownRotation);
}

/** Goes through the living of a list, a batch at a time. */
export class SpriteVertices implements VertexFormat {
  ownSize = false;
  ownRotation = false;
  /** How many particles have been gone through since `begin`. */
  next = 0;
  private order?: Int32Array;
  private depthOrder?: DepthOrder;

  constructor(readonly source: SpriteSource) {}

  /** Starts a frame: oldest first or, given a view matrix, farthest first. */
  begin(view?: ArrayLike<number>): void {
    const { vertex, count, size, rotation } = this.source;
    this.next = 0;
    this.ownSize = size !== undefined;
    this.ownRotation = rotation !== undefined;
    this.order = view && (this.depthOrder ??= new DepthOrder()).sort(vertex, count, view);
  }

  /** With none to leave out or move, and nothing to add, `source.vertexWords` is the vertices. */
  get areReady(): boolean {
    return this.source.deadBefore === 0 && !this.order && !this.ownSize && !this.ownRotation;
  }

  /** Passes over up to `most` particles that are taken straight from the list. Returns how many. */
  skip(most: number): number {
    const count = Math.min(this.source.count - this.next, most);
    this.next += count;
    return count;
  }

  /** Writes up to `most` vertices, through two views of one buffer. Returns how many. */
  write(words: Int32Array, floats: Float32Array, most: number): number {
    const { vertexWords, size, rotation, isAlive, count } = this.source;
    const { order } = this;
    let written = 0;
    let n = this.next;
    for (let at = 0; n < count && written < most; n++) {
      const i = order ? order[n] : n;
      if (isAlive[i] === 0) continue;
      words[at++] = vertexWords[4 * i];
      words[at++] = vertexWords[4 * i + 1];
      words[at++] = vertexWords[4 * i + 2];
      words[at++] = vertexWords[4 * i + 3];
      if (size) floats[at++] = size[i];
      // Within one turn, since a GPU's sine is poor beyond it.
      if (rotation) floats[at++] = rotation[i] % (2 * Math.PI);
      written++;
    }
    this.next = n;
    return written;
  }
}

/** Makes four vertices of each, in place: from the last, so that none is lost before it is read. */
export function repeatForCorners(words: Int32Array, count: number, vertexWords: number): void {
  for (let vertex = 4 * count - 1; vertex > 0; vertex--) {
    const from = (vertex >> 2) * vertexWords;
    for (let word = 0; word < vertexWords; word++) {
      words[vertex * vertexWords + word] = words[from + word];
    }
  }
}
