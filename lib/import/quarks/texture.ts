// A material's picture, as the shaders of three.quarks read it.
import { checkInteger, isRecord } from '../../core/check.js';
import { MAX_TEXTURE_SIDE } from '../../core/limits.js';
import type { Pixels } from '../../core/types.js';
import { rearrange, recolor } from '../pictures/edit.js';
import type { Entry } from './entry.js';
import type { Scene } from './scene.js';
import type { Note } from './values.js';

/** By the numbers that three.js has for them. */
const [NEAREST, SRGB_ENCODING] = [1003, 3001];

/** What says how much a particle shows: its alpha, its red, or nothing, so that all of it does. */
export type Opacity = 'alpha' | 'red' | 'full';

export interface Reading {
  opacity: Opacity;
  /** Whether the shader turns linear colours back into sRGB. Only the lit ones do. */
  encodes: boolean;
  /** Whether the blend takes premultiplied colours. */
  isPremultiplied: boolean;
}

export async function readPicture(
  texture: Entry,
  scene: Scene,
  note: Note,
): Promise<Pixels | undefined> {
  const url = scene.find('images', texture.get('image')).get('url');
  if (typeof url.value !== 'string' && !isRecord(url.value)) {
    note('has a picture that the file neither holds nor names');
    return undefined;
  }
  const isData = isRecord(url.value);
  const pixels = isData ? readData(url) : await scene.context.pictures.named(url.text());
  if (isData && !pixels) note('has a data texture that is not of RGBA bytes, and is left out');
  if (!pixels) return undefined;
  if (isData) scene.spend(pixels.data.length);
  if (texture.get('magFilter').value === NEAREST) {
    note('has a picture that is smoothed, where it had hard pixels');
  }
  if (texture.get('flipY').flag(!isData)) return pixels;
  const { width, height } = pixels;
  return rearrange(
    pixels,
    [width, height],
    (x) => x,
    (y) => height - 1 - y,
  );
}

function readData(url: Entry): Pixels | undefined {
  const [width, height] = [url.get('width'), url.get('height')].map(({ path, value }) =>
    checkInteger(path, value, 1, MAX_TEXTURE_SIDE),
  );
  const data = url.get('data').numbers();
  const isRgba = /^Uint8/.test(url.type) && data.length === 4 * width * height;
  return isRgba ? { width, height, data: Uint8Array.from(data) } : undefined;
}

/** Paints in what the upload, the sampler and the shader would do to each texel, in that order. */
export function shaded(pixels: Pixels, texture: Entry, reading: Reading): Pixels {
  const { opacity, encodes, isPremultiplied } = reading;
  // Our own blends premultiply, which stands for the upload's where the alpha is kept.
  const dims = texture.get('premultiplyAlpha').flag() && !(isPremultiplied && opacity === 'alpha');
  const isSrgb =
    texture.get('colorSpace').value === 'srgb' || texture.get('encoding').value === SRGB_ENCODING;
  const darkens = isSrgb && !encodes;
  if (!dims && !darkens && opacity === 'alpha') return pixels;
  return recolor(pixels, (texel) => {
    for (let c = 0; c < 3; c++) {
      if (dims) texel[c] *= texel[3];
      if (darkens) texel[c] = toLinear(texel[c]);
    }
    texel[3] = opacityOf(texel, opacity);
  });
}

export function opacityOf([red, , , alpha]: number[], opacity: Opacity): number {
  return opacity === 'alpha' ? alpha : opacity === 'red' ? red : 1;
}

/** The sRGB transfer function. */
const toLinear = (x: number): number => (x <= 0.04045 ? x / 12.92 : ((x + 0.055) / 1.055) ** 2.4);
