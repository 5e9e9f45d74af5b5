// PNG, also where there is no browser to decode it.
import { decode, type DecodedPng } from 'fast-png';
import type { Pixels } from '../../core/types.js';
import { decodeInBrowser } from '../../images/browser.js';
import { checkPng } from '../../images/headers.js';
import { CHANNELS, join, type PictureFile } from './file.js';

/** The samples in a pixel, by colour type: grey, RGB, palette, grey and alpha, RGBA. */
const SAMPLES: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const HEADER_END = 33;

export async function readPng(file: PictureFile): Promise<Pixels> {
  checkPng(file);
  const { bytes } = file;
  const [width, height] = [file.big(16, 4), file.big(20, 4)];
  const [depth, type, isInterlaced] = [file.big(24, 1), file.big(25, 1), file.big(28, 1)];
  if (file.big(8, 4) !== 13 || !SAMPLES[type] || depth > 16) file.damaged('its header is wrong');

  // Only the chunks that make pixels are kept: a colour profile is compressed, and could swell too.
  const [kept, stream] = [[bytes.subarray(0, HEADER_END)], [] as Uint8Array[]];
  for (let at = HEADER_END, name = ''; name !== 'IEND';) {
    const end = at + 12 + file.big(at, 4);
    name = file.text(at + 4, 4);
    if (['PLTE', 'tRNS', 'IDAT', 'IEND'].includes(name)) kept.push(bytes.subarray(at, end));
    if (name === 'IDAT') stream.push(bytes.subarray(at + 8, end - 4));
    at = end;
  }
  // Each row starts with a byte of its own. Interlacing makes under twice as many rows, and pads them.
  const plain = height * (1 + Math.ceil((width * SAMPLES[type] * depth) / 8));
  const { length } = file.inflate(join(stream), plain + 4 * height + 16);
  if (length < plain) file.damaged('it has too few pixels');

  if (typeof createImageBitmap === 'function') return decodeInBrowser(file);
  if (isInterlaced && depth < 8) {
    file.unsupported('it is interlaced, with under 8 bits a sample', 'this, in a browser');
  }
  return file.attempt(() => toRgba(decode(join(kept))));
}

function toRgba(png: DecodedPng): Pixels {
  const { width, height, depth, channels, palette, transparency } = png;
  const most = 2 ** depth - 1;
  const rowBits = 8 * Math.ceil((width * depth) / 8);
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  const order = CHANNELS[channels];

  for (let i = 0; i < width * height; i++) {
    // Samples of under 8 bits share a byte, the first of them in its highest bits.
    const bit = Math.floor(i / width) * rowBits + (i % width) * depth;
    const first =
      depth < 8 ? (png.data[bit >> 3] >> (8 - depth - (bit & 7))) & most : png.data[i * channels];
    if (palette && channels === 1) {
      data.set(palette[first] ?? [0, 0, 0], 4 * i);
      continue;
    }
    let isClear = transparency !== undefined;
    for (let c = 0; c < order.length; c++) {
      const sample = order[c] === 0 ? first : png.data[i * channels + order[c]];
      data[4 * i + c] = (sample * 255) / most;
      isClear &&= sample === transparency![order[c]];
    }
    if (isClear) data[4 * i + 3] = 0;
  }
  return { width, height, data: new Uint8Array(data.buffer) };
}
