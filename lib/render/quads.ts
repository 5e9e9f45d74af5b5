import type { Buffer, Elements } from 'regl';
import type { Context } from './context.js';

/**
 * The most quads that 16-bit indices reach. Longer draws go in chunks of this many.
 * One more would need index 65,535, which WebGL 2 takes as a break and not as a vertex.
 */
export const CHUNK = 16383;

export interface Quads {
  /** Four vertices a quad: x and y in ±1, then the quad's number. */
  readonly corners: Buffer;
  /** Two triangles a quad. */
  readonly triangles: Elements;
  destroy(): void;
}

/** One chunk of quads, shared by all that is drawn as quads on a device. */
export function getQuads(context: Context): Quads {
  return context.shared('quads', createQuads);
}

/** The corners and triangles of one chunk. */
export function quadArrays(): {
  vertices: Float32Array;
  indices: Uint16Array;
} {
  const vertices = new Float32Array(12 * CHUNK);
  const indices = new Uint16Array(6 * CHUNK);
  for (let quad = 0; quad < CHUNK; quad++) {
    const v = 4 * quad;
    vertices.set([-1, -1, quad, 1, -1, quad, -1, 1, quad, 1, 1, quad], 12 * quad);
    indices.set([v, v + 1, v + 2, v + 2, v + 1, v + 3], 6 * quad);
  }
  return { vertices, indices };
}

function createQuads({ regl }: Context): Quads {
  const { vertices, indices } = quadArrays();
  const corners = regl.buffer(vertices);
  const triangles = regl.elements({ primitive: 'triangles', data: indices });
  return {
    corners,
    triangles,
    destroy() {
      corners.destroy();
      triangles.destroy();
    },
  };
}
