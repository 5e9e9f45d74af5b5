// TIFF, which Particle Designer embeds, and which only Safari would decode.
import { decode, type TiffIfd } from 'tiff';
import type { Pixels } from '../../core/types.js';
import { CHANNELS, type PictureFile } from './file.js';

const TAGS = {
  ...{ width: 256, height: 257, bits: 258, compression: 259, colors: 262, strips: 273 },
  ...{ samples: 277, rows: 278, lengths: 279, planes: 284, predictor: 317, palette: 320 },
  alpha: 338,
};
type Tags = Partial<Record<keyof typeof TAGS, number[]>>;

/** The bytes in a value, by its type. */
const SIZES: Record<number, number> = { 1: 1, 3: 2, 4: 4 };
const [PLAIN, LZW, DEFLATE, OLD_DEFLATE] = [1, 5, 8, 32946];
const [PALETTE, PREMULTIPLIED] = [3, 1];

export function readTiff(file: PictureFile): Pixels {
  const [tags, cleaned] = readTags(file);
  const one = (name: keyof Tags, usual = 1): number => tags[name]?.[0] ?? usual;
  const { width, height } = file.size(one('width', 0), one('height', 0));
  const [bits, samples, compression] = [one('bits'), one('samples'), one('compression')];
  const { strips, lengths } = tags;
  const isKnown =
    [8, 16].includes(bits) &&
    [1, 2, 3, 4].includes(samples) &&
    [PLAIN, LZW, DEFLATE, OLD_DEFLATE].includes(compression);
  if (!strips || !isKnown || one('planes') !== 1 || one('colors') > PALETTE) {
    const legal = 'strips of 8 or 16 bits a sample, grey, RGB or palette; plain, LZW or deflate';
    return file.unsupported('its layout or its compression is a rare one', legal);
  }

  const rows = Math.min(one('rows', height), height);
  if (strips.length !== Math.ceil(height / rows)) file.damaged('it has the wrong number of strips');
  const limit = (rows * width * samples * bits) / 8;
  let total = 0;
  strips.forEach((at, i) => {
    const length = lengths?.[i] ?? 0;
    file.need(Math.max(at + length, (total += length)));
    const strip = file.bytes.subarray(at, at + length);
    if (compression === LZW && lzwLength(strip) > 2 * limit) file.swollen(2 * limit);
    if (compression >= DEFLATE) file.inflate(strip, limit);
  });
  const isPremultiplied = one('alpha', 0) === PREMULTIPLIED;
  return file.attempt(() => toRgba(decode(cleaned, { pages: [0] })[0], isPremultiplied));
}

/** The first picture's tags, and a copy of the file in which the library will skip all others. */
function readTags(file: PictureFile): [Tags, Uint8Array] {
  const isLittle = file.text(0, 2) === 'II';
  const read = (at: number, size: number): number => file[isLittle ? 'little' : 'big'](at, size);
  const [tags, cleaned]: [Tags, Uint8Array] = [{}, new Uint8Array(file.bytes)];
  const start = read(4, 4);
  for (let i = 0; i < read(start, 2); i++) {
    const at = start + 2 + 12 * i;
    const [tag, size, count] = [read(at, 2), SIZES[read(at + 2, 2)], read(at + 4, 4)];
    const name = (Object.keys(TAGS) as (keyof Tags)[]).find((key) => TAGS[key] === tag);
    // The library wraps around where a premultiplied colour exceeds its alpha, so we divide.
    if (!name || !size || name === 'alpha') cleaned.fill(0, at + 2, at + 4);
    if (!name || !size) continue;
    if (tags[name] || count > 3 * 2 ** 16) file.damaged(`its tag ${tag} is repeated or too long`);
    const first = size * count > 4 ? read(at + 8, 4) : at + 8;
    tags[name] = Array.from({ length: count }, (_, k) => read(first + k * size, size));
  }
  return [tags, cleaned];
}

/**
 * How many bytes an LZW stream holds. Each code stands for a string, and defines the next free code
 * as that string and one byte more. Codes widen from 9 to 12 bits as the table fills.
 */
function lzwLength(stream: Uint8Array): number {
  const [CLEAR, END] = [256, 257];
  const lengths = new Uint16Array(4096).fill(1);
  let [total, free] = [0, END + 1];
  for (let bit = 0, size = 9; bit + size <= 8 * stream.length;) {
    const at = bit >> 3;
    const window = (stream[at] << 16) | (stream[at + 1] << 8) | stream[at + 2];
    const code = (window >> (24 - size - (bit & 7))) & (2 ** size - 1);
    bit += size;
    if (code === END) break;
    if (code >= free) return Infinity;
    if (code === CLEAR) free = END + 1;
    else {
      total += lengths[code];
      lengths[free++] = lengths[code] + 1;
    }
    size = Math.min(32 - Math.clz32(free), 12);
  }
  return total;
}

function toRgba(tiff: TiffIfd, isPremultiplied: boolean): Pixels {
  const { width, height, samplesPerPixel: samples, data: given } = tiff;
  const palette = tiff.type === PALETTE ? tiff.palette : undefined;
  const most = 2 ** tiff.bitsPerSample - 1;
  const order = CHANNELS[samples];
  const data = new Uint8ClampedArray(4 * width * height);
  for (let i = 0; i < width * height; i++) {
    const alpha = order.length === 4 ? given[i * samples + order[3]] : most;
    for (let c = 0; c < 3; c++) {
      const sample = given[i * samples + order[c]];
      const white = isPremultiplied ? alpha : most;
      data[4 * i + c] = palette ? palette[sample][c] / 257 : (255 * sample) / white;
    }
    data[4 * i + 3] = (255 * alpha) / most;
  }
  return { width, height, data: new Uint8Array(data.buffer) };
}
