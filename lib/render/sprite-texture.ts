import type { Texture2D } from 'regl';
import { refuse } from '../core/check.js';
import { toPixels } from '../core/pixels.js';
import type { Pixels, Texture } from '../core/types.js';
import { type Context, Restorable } from './context.js';
import { isPictureName, paintPicture, type PictureName } from './pictures.js';
import { holdTexture, isWebGL2, releaseTexture } from './webgl.js';

/** A sprite's picture on a device: a system's own, or a built-in one that all systems share. */
export interface SpriteTexture {
  /** Only between `begin` and `end`. */
  get(): Texture2D;
  dispose(): void;
}

export function createSpriteTexture(
  context: Context,
  source: Texture | PictureName,
  hasFrames = false,
): SpriteTexture {
  if (isPictureName(source)) {
    const make = (): Texture2D => upload(context, paintPicture(source));
    return { get: () => context.shared(source, make), dispose() {} };
  }
  const pixels = toPixels(source);
  const side = Math.max(pixels.width, pixels.height);
  const { maxTextureSize } = context.regl.limits;
  if (side > maxTextureSize) {
    refuse("the texture's longer side", `at most this device's ${maxTextureSize} pixels`, side);
  }
  return new Restorable(context, () => upload(context, pixels, hasFrames));
}

function upload(
  { gl, regl }: Context,
  { width, height, data }: Pixels,
  hasFrames = false,
): Texture2D {
  // rgb × alpha, before any filtering: else the colour of clear texels seeps in as a dark rim.
  const bytes = new Uint8Array(data);
  for (let at = 0; at < bytes.length; at += 4) {
    if (bytes[at + 3] === 255) continue;
    for (let c = at; c < at + 3; c++) bytes[c] = (bytes[c] * bytes[at + 3] + 127) / 255;
  }
  const texture = regl.texture({ width, height, data: bytes, min: 'linear', mag: 'linear' });

  // Mipmaps keep small sprites from sparkling. WebGL 1, and so regl, has them only for powers of two.
  const isPowerOfTwo = (n: number): boolean => (n & (n - 1)) === 0;
  if (isWebGL2(gl) || (isPowerOfTwo(width) && isPowerOfTwo(height))) {
    holdTexture(gl, texture);
    gl.generateMipmap(gl.TEXTURE_2D);
    // In a small mipmap, the texel next door may belong to another frame.
    const filter = hasFrames ? gl.NEAREST_MIPMAP_NEAREST : gl.LINEAR_MIPMAP_NEAREST;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
    releaseTexture(texture);
  }
  return texture;
}
