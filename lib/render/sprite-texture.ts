import type { Texture2D } from 'regl';
import { refuse } from '../core/check.js';
import { toPixels } from '../core/pixels.js';
import type { Pixels, Texture } from '../core/types.js';
import { type Context, Restorable } from './context.js';
import { isPictureName, paintPicture, type PictureName } from './pictures.js';
import { type GL, holdTexture, isWebGL2, releaseTexture } from './webgl.js';

/** A sprite's picture on a device: a system's own, or a built-in one that all systems share. */
export interface SpriteTexture {
  /** Only between `begin` and `end`. */
  get(): Texture2D;
  dispose(): void;
}

/** How a picture is shown, which decides its filter: whole, a frame at a time, or long and thin. */
export type Showing = 'whole' | 'frames' | 'stretched';

export function createSpriteTexture(
  context: Context,
  source: Texture | PictureName,
  showing: Showing = 'whole',
): SpriteTexture {
  if (isPictureName(source)) {
    const make = (): Texture2D => upload(context, paintPicture(source), showing);
    const key = `${source} ${showing}`;
    return { get: () => context.shared(key, make), dispose() {} };
  }
  const pixels = toPixels(source);
  const side = Math.max(pixels.width, pixels.height);
  const { maxTextureSize } = context.regl.limits;
  if (side > maxTextureSize) {
    refuse("the texture's longer side", `at most this device's ${maxTextureSize} pixels`, side);
  }
  return new Restorable(context, () => upload(context, pixels, showing));
}

function upload(
  { gl, regl }: Context,
  { width, height, data }: Pixels,
  showing: Showing,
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
    const filter = showing === 'frames' ? gl.NEAREST_MIPMAP_NEAREST : gl.LINEAR_MIPMAP_NEAREST;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
    if (showing === 'stretched') keepLengthSharp(gl);
    releaseTexture(texture);
  }
  return texture;
}

/** A mipmap that suits a streak's width would blur its length just as much. */
function keepLengthSharp(gl: GL): void {
  const extension = gl.getExtension('EXT_texture_filter_anisotropic');
  if (!extension) return;
  const most = gl.getParameter(extension.MAX_TEXTURE_MAX_ANISOTROPY_EXT);
  gl.texParameterf(gl.TEXTURE_2D, extension.TEXTURE_MAX_ANISOTROPY_EXT, most);
}
