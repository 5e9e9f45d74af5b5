// Windows bitmap: two headers, bit masks or a palette, and rows that are raw or in runs. Browsers
// read it too, but they disagree on alpha masks and on the pixels that runs skip.
import type { Pixels } from '../core/types.js';
import type { ImageFile, Size } from './file.js';
import { createUnpack, fillUnusedAlpha, type Masks, type Unpack } from './masks.js';

const [RAW, RLE8, RLE4, MASKS, ALPHA_MASKS] = [0, 1, 2, 3, 6];
/** The bits a pixel that each compression allows. */
const LEGAL_BITS: Record<number, number[]> = {
  [RAW]: [1, 2, 4, 8, 16, 24, 32],
  [RLE8]: [8],
  [RLE4]: [4],
  [MASKS]: [16, 32],
  [ALPHA_MASKS]: [16, 32],
};
const [INFO_AT, MASKS_AT] = [14, 54];

/** Takes a pixel as the file has it. Row 0 is the first in the file. */
type Plot = (x: number, row: number, pixel: number) => void;

export function decodeBmp(file: ImageFile): Pixels {
  const start = file.little(10, 4);
  const infoLength = file.little(INFO_AT, 4);
  // The oldest header has 16-bit sides. In the others, a negative height means top row first.
  const isOld = infoLength === 12;
  const signedHeight = isOld ? file.little(20, 2) : file.little(22, 4) | 0;
  const size = file.size(file.little(18, isOld ? 2 : 4), Math.abs(signedHeight));
  const { width, height } = size;
  const bits = file.little(isOld ? 24 : 28, 2);
  const compression = infoLength < 20 ? RAW : file.little(30, 4);
  if (!LEGAL_BITS[compression]?.includes(bits)) {
    file.unsupported(
      `its compression is number ${compression}, at ${bits} bits a pixel`,
      'raw pixels of 1 to 32 bits, RLE4, RLE8 and bit masks',
    );
  }
  const unpack =
    bits <= 8
      ? readPalette(file, INFO_AT + infoLength, start, isOld ? 3 : 4)
      : createUnpack(readMasks(file, infoLength, bits, compression));

  const inRuns = compression === RLE8 || compression === RLE4;
  // Rows are padded to four bytes.
  const rowBytes = 4 * Math.ceil((width * bits) / 32);
  if (inRuns) checkRuns(file, start, bits, size);
  else file.need(start + rowBytes * height);

  const data = new Uint8Array(4 * width * height);
  const plot: Plot = (x, row, pixel) => {
    const y = signedHeight < 0 ? row : height - 1 - row;
    if (x < width) unpack(pixel, data, 4 * (y * width + x));
  };
  if (inRuns) {
    readRuns(file, start, bits, height, plot);
  } else {
    for (let row = 0; row < height; row++) {
      for (let x = 0; x < width; x++) plot(x, row, pixelAt(file, start + row * rowBytes, x, bits));
    }
    fillUnusedAlpha(data);
  }
  return { width, height, data };
}

/** Pixel number `x` from `start` on. Where a byte holds several, the first is in its high bits. */
function pixelAt(file: ImageFile, start: number, x: number, bits: number): number {
  const at = start + ((x * bits) >> 3);
  if (bits >= 8) return file.little(at, bits / 8);
  return (file.little(at, 1) >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1);
}

function readMasks(file: ImageFile, infoLength: number, bits: number, compression: number): Masks {
  const mask = (channel: number): number => file.little(MASKS_AT + 4 * channel, 4);
  const alpha = infoLength >= 56 || compression === ALPHA_MASKS ? mask(3) : 0;
  if (compression !== RAW) return [mask(0), mask(1), mask(2), alpha];
  return bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, bits === 32 ? alpha : 0];
}

/** Gives an `Unpack` whose pixel is a place in the palette. A place past its end is black. */
function readPalette(file: ImageFile, start: number, end: number, stride: number): Unpack {
  const unpack = createUnpack([0xff0000, 0xff00, 0xff, 0]);
  if (start + stride > end) file.damaged('it is paletted, but has no palette');
  return (index, data, at) => {
    const from = start + index * stride;
    unpack(from + stride <= end ? file.little(from, 3) : 0, data, at);
  };
}

/** A dry run. Skipped pixels cost no bytes, so a tiny file could else ask for a huge picture. */
function checkRuns(file: ImageFile, start: number, bits: number, { width, height }: Size): void {
  let drawn = 0;
  readRuns(file, start, bits, height, () => drawn++);
  if (width * height > 2 ** 20 + 1000 * drawn) {
    file.damaged(`its runs cover ${drawn} of its ${width} × ${height} pixels`);
  }
}

/** Pairs of bytes: a count and a colour, or 0 and an order. Pixels that are skipped stay clear. */
function readRuns(file: ImageFile, at: number, bits: number, height: number, plot: Plot): void {
  const [END_ROW, END_PICTURE, JUMP] = [0, 1, 2];
  for (let x = 0, row = 0; row < height;) {
    const count = file.little(at++, 1);
    const order = file.little(at++, 1);
    if (count > 0) {
      // A byte of 4-bit pixels holds two colours, which take turns.
      for (let i = 0; i < count; i++) plot(x++, row, pixelAt(file, at - 1, i % (8 / bits), bits));
    } else if (order === END_ROW) {
      x = 0;
      row++;
    } else if (order === END_PICTURE) {
      return;
    } else if (order === JUMP) {
      x += file.little(at++, 1);
      row += file.little(at++, 1);
    } else {
      // Any other order is a number of plain pixels, which are padded to a pair of bytes.
      for (let i = 0; i < order; i++) plot(x++, row, pixelAt(file, at, i, bits));
      at += 2 * Math.ceil((order * bits) / 16);
    }
  }
}
