/** Three numbers: a plain array, a typed array or a gl-matrix `vec3`. */
export type Vec3 = ArrayLike<number>;

/** Red, green, blue and alpha, each in 0..1. */
export type Color = ArrayLike<number>;

/** A source of numbers in [0, 1), such as `Math.random`. */
export type Random = () => number;

/** Two column-major 4 x 4 matrices that say how the world is seen. `Camera` is one such pair. */
export interface View {
  /** From world space to eye space. */
  readonly view: ArrayLike<number>;
  /** From eye space to clip space. */
  readonly projection: ArrayLike<number>;
}

/** RGBA bytes with straight alpha, top row first. */
export interface Pixels {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** 4 × width × height bytes. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A sprite's picture: bytes, or a loaded image or canvas. The first texel is the top left. */
export type Texture = Pixels | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | ImageBitmap;

export const BLEND_MODES = ['alpha', 'additive', 'subtract', 'none'] as const;

/** How a particle's colour meets what is already on the screen. */
export type BlendMode = (typeof BLEND_MODES)[number];

/** An effect has two more. They stay out of `BlendMode`, of which programs keep complete tables. */
export const BLENDS = [...BLEND_MODES, 'multiply', 'screen'] as const;
export type Blend = (typeof BLENDS)[number];

/** One upload and draw from the segmented buffer, in particles. */
export interface Batch {
  readonly offset: number;
  readonly count: number;
  /** 'discard' asks for a fresh buffer; 'no-overwrite' adds to the one that is being drawn. */
  readonly lock: 'discard' | 'no-overwrite';
}

/** What the last `render` did. */
export interface FrameStats {
  /** Those that make pixels. */
  readonly drawCalls: number;
  /** The particles that were sent from the CPU to the card. */
  readonly bytesUploaded: number;
  /** Empty for an `Effect`, which has no segmented buffer. */
  readonly batches: readonly Batch[];
}
