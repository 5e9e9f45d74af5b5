import { checkInteger, isRecord, refuse } from './check.js';
import { MAX_TEXTURE_SIDE } from './limits.js';
import type { Pixels, Texture } from './types.js';

/** Checks a texture of any kind, and gives a copy of its bytes. */
export function toPixels(texture: Texture, field = 'texture'): Pixels {
  const given: unknown = texture;
  if (typeof given === 'string' || given instanceof URL) {
    refuse(field, 'a picture, not its address: pass `await loadTexture(url)`', String(given));
  }
  if (typeof Object(given).then === 'function') {
    throw new RangeError(
      `psystem: ${field} must be a picture, but is a promise of one: pass \`await loadTexture(url)\``,
    );
  }
  if (!isRecord(texture) || !('width' in texture)) {
    refuse(field, '{ width, height, data }, an image or a canvas', texture);
  }
  const isImage = 'naturalWidth' in texture;
  if (isImage && !(texture.complete && texture.naturalWidth)) {
    refuse(field, 'an image that has loaded (await image.decode())', texture.src);
  }
  const side = (name: string, value: unknown): number =>
    checkInteger(`${field}.${name}`, value, 1, MAX_TEXTURE_SIDE);
  const width = side('width', isImage ? texture.naturalWidth : texture.width);
  const height = side('height', isImage ? texture.naturalHeight : texture.height);

  if (isImage || 'getContext' in texture || 'close' in texture) {
    const painter = createCanvas(width, height).getContext('2d')!;
    painter.drawImage(texture as CanvasImageSource, 0, 0, width, height);
    return { width, height, data: painter.getImageData(0, 0, width, height).data };
  }
  const { data } = texture;
  const isBytes = data instanceof Uint8Array || data instanceof Uint8ClampedArray;
  if (!isBytes) refuse(`${field}.data`, 'a Uint8Array or a Uint8ClampedArray', data);
  if (data.length !== 4 * width * height) {
    refuse(`${field}.data.length`, `4 × width × height, ${4 * width * height}`, data.length);
  }
  return { width, height, data: new Uint8Array(data) };
}

/** A canvas that is on no page. A worker has no document, and older browsers have nothing else. */
export function createCanvas(width: number, height: number): HTMLCanvasElement {
  if (typeof document === 'undefined') {
    return new OffscreenCanvas(width, height) as unknown as HTMLCanvasElement;
  }
  return Object.assign(document.createElement('canvas'), { width, height });
}
