import * as THREE from 'three';
import { toPixels } from '../core/pixels.js';
import type { Texture } from '../core/types.js';
import { isPictureName, paintPicture, type PictureName } from '../render/pictures.js';
import type { Showing } from '../render/sprite-texture.js';

/** Each byte of sRGB as linear light, and back. */
const LINEAR = (c: number): number => (c <= 10 ? c / 3294.6 : ((c + 14.025) / 269.025) ** 2.4);
const SRGB = (l: number): number =>
  l <= 0.0031308 ? 3294.6 * l : 269.025 * l ** (1 / 2.4) - 14.025;

/** A sprite's picture, filtered as on a device of ours, but in linear light as three.js does it. */
export function createPicture(source: Texture | PictureName, showing: Showing): THREE.DataTexture {
  const { width, height, data } = isPictureName(source) ? paintPicture(source) : toPixels(source);
  const bytes = new Uint8Array(data);
  // White and black are the same in both spaces, and such a picture is spared the decoding.
  const isSrgb =
    THREE.ColorManagement.enabled && bytes.some((byte, at) => at % 4 < 3 && byte % 255 !== 0);

  // rgb × alpha, before any filtering: else the colour of clear texels seeps in as a dark rim.
  for (let at = 0; at < bytes.length; at += 4) {
    const alpha = bytes[at + 3] / 255;
    for (let c = at; c < at + 3 && alpha < 1; c++) {
      bytes[c] = Math.round(isSrgb ? SRGB(LINEAR(bytes[c]) * alpha) : bytes[c] * alpha);
    }
  }
  return Object.assign(new THREE.DataTexture(bytes, width, height), {
    colorSpace: isSrgb ? THREE.SRGBColorSpace : THREE.NoColorSpace,
    generateMipmaps: true,
    magFilter: THREE.LinearFilter,
    minFilter: {
      whole: THREE.LinearMipmapNearestFilter,
      frames: THREE.NearestMipmapNearestFilter,
      // three.js gives anisotropy to no cheaper filter.
      stretched: THREE.LinearMipmapLinearFilter,
    }[showing],
    anisotropy: showing === 'stretched' ? 16 : 1,
    needsUpdate: true,
  });
}
