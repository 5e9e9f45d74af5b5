// Truevision TGA: an 18-byte header, a comment, a palette, and then the pixels, raw or in runs.
import type { Pixels } from '../core/types.js';
import type { ImageFile } from './file.js';
import {
  createUnpack,
  fillUnusedAlpha,
  makeOpaque,
  type Masks,
  straighten,
  type Unpack,
} from './masks.js';

const HEADER = 18;
const [PALETTED, COLOR, GREY] = [1, 2, 3];
/** Added to one of the three types. */
const IN_RUNS = 8;
const LONGEST_RUN = 128;
const [ALPHA_BITS, FROM_RIGHT, FROM_TOP, INTERLEAVED] = [0x0f, 0x10, 0x20, 0xc0];

/** TGA 2.0 ends in a footer, which may point to an extension area. */
const [FOOTER, EXTENSION, SIGNATURE] = [26, 495, 'TRUEVISION-XFILE'];
/** Attributes types: what the alpha bits hold. */
const [IGNORED, UNDEFINED, STRAIGHT, PREMULTIPLIED] = [1, 2, 3, 4];

const COLOR_MASKS: Record<number, Masks> = {
  15: [0x7c00, 0x3e0, 0x1f, 0],
  16: [0x7c00, 0x3e0, 0x1f, 0x8000],
  24: [0xff0000, 0xff00, 0xff, 0],
  32: [0xff0000, 0xff00, 0xff, 0xff000000],
};
const GREY_MASKS: Record<number, Masks> = {
  8: [0xff, 0xff, 0xff, 0],
  16: [0xff, 0xff, 0xff, 0xff00],
};

/** A TGA has no signature, so it is known by a header that makes sense, as far as it goes. */
export function isTga([, hasPalette, type, ...rest]: Uint8Array): boolean {
  const bits = rest[13] ?? 8;
  const isType = [PALETTED, COLOR, GREY].includes(type & ~IN_RUNS);
  return hasPalette <= 1 && isType && [1, 8, 15, 16, 24, 32].includes(bits);
}

export function decodeTga(file: ImageFile): Pixels {
  file.need(HEADER);
  const [commentLength, hasPalette, type] = file.bytes;
  const { width, height } = file.size(file.little(12, 2), file.little(14, 2));
  const [bits, flags] = file.bytes.subarray(16);
  if (flags & INTERLEAVED) file.unsupported('its rows are interleaved', 'rows in order');

  const paletteAt = HEADER + commentLength;
  const kind = type & ~IN_RUNS;
  const unpack =
    kind === PALETTED ? readPalette(file, paletteAt) : unpackFor(file, kind === GREY, bits);
  let at = paletteAt + hasPalette * file.little(5, 2) * bytesFor(file.bytes[7]);

  // Raw pixels are read as one packet that holds them all.
  const count = width * height;
  const stride = bytesFor(bits);
  const inRuns = type & IN_RUNS;
  file.need(at + (inRuns ? Math.ceil(count / LONGEST_RUN) * (1 + stride) : count * stride));
  const data = new Uint8Array(4 * count);
  for (let i = 0; i < count;) {
    const packet = inRuns ? file.little(at++, 1) : 0;
    const repeats = packet >= LONGEST_RUN;
    const end = inRuns ? Math.min(i + (packet % LONGEST_RUN) + 1, count) : count;
    for (; i < end; i++) {
      const column = i % width;
      const row = (i - column) / width;
      const x = flags & FROM_RIGHT ? width - 1 - column : column;
      const y = flags & FROM_TOP ? row : height - 1 - row;
      unpack(file.little(at, stride), data, 4 * (y * width + x));
      if (!repeats || i === end - 1) at += stride;
    }
  }

  const attributes = readAttributesType(file, at);
  if (attributes === IGNORED || attributes === UNDEFINED) makeOpaque(data);
  else if (attributes === PREMULTIPLIED) straighten(data);
  // A header that counts more than one bit of alpha is believed.
  else if (attributes !== STRAIGHT && (flags & ALPHA_BITS) <= 1) fillUnusedAlpha(data);
  return { width, height, data };
}

/**
 * The last byte of the extension area, or 0 without one. Type 0 means "no alpha", but is also what
 * a writer leaves that never fills it in, so there the header decides, as it does in DirectXTex.
 */
function readAttributesType(file: ImageFile, pixelsEnd: number): number {
  const footer = file.bytes.length - FOOTER;
  if (footer < pixelsEnd || file.text(footer + 8, SIGNATURE.length) !== SIGNATURE) return 0;
  const start = file.little(footer, 4);
  const isWhole = start >= HEADER && start + EXTENSION <= footer;
  return isWhole && file.little(start, 2) >= EXTENSION ? file.bytes[start + EXTENSION - 1] : 0;
}

function bytesFor(bits: number): number {
  return Math.ceil(bits / 8);
}

function unpackFor(file: ImageFile, isGrey: boolean, bits: number): Unpack {
  const isSpareBitUnused = bits === 16 && !(file.bytes[17] & ALPHA_BITS);
  const masks = isGrey ? GREY_MASKS[bits] : COLOR_MASKS[isSpareBitUnused ? 15 : bits];
  if (masks) return createUnpack(masks);
  return file.unsupported(
    `${bits}-bit ${isGrey ? 'grey' : 'colour'}`,
    'grey of 8 or 16 bits, and colour of 15, 16, 24 or 32',
  );
}

/** Gives an `Unpack` whose pixel is a place in the palette. */
function readPalette(file: ImageFile, start: number): Unpack {
  if (!file.bytes[1]) file.damaged('it is paletted, but has no palette');
  if (file.bytes[16] < 8) file.unsupported('1-bit indices', 'indices of 8 bits or more');
  const [first, length, bits] = [file.little(3, 2), file.little(5, 2), file.bytes[7]];
  const unpack = unpackFor(file, false, bits);
  const stride = bytesFor(bits);
  return (index, data, at) => {
    if (index < first || index >= first + length) {
      file.damaged(`colour ${index} is not in its palette of ${length}`);
    }
    unpack(file.little(start + (index - first) * stride, stride), data, at);
  };
}
