// The browser decodes these four formats. But it would allocate whatever a header asks for, and
// may show half of a file that was cut short. So each function here checks the size and the end.
import type { ImageFile } from './file.js';

/** A row of chunks (length, name, data, checksum) from IHDR to IEND. */
export function checkPng(file: ImageFile): void {
  if (file.text(12, 4) !== 'IHDR') file.damaged('it does not start with its header');
  file.size(file.big(16, 4), file.big(20, 4));
  let at = 8;
  while (file.text(at + 4, 4) !== 'IEND') at += 12 + file.big(at, 4);
  file.need(at + 12);
}

const [JPEG_START, JPEG_END, JPEG_RESTART] = [0xd8, 0xd9, 0xd0];
/** Baseline, extended and progressive, and then the lossless and arithmetic kinds. */
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];
const RARE_JPEG_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];

/** Segments (0xff, a marker, a length, data) with the coded pixels between them. */
export function checkJpeg(file: ImageFile): void {
  let at = 2;
  for (;;) {
    const found = file.bytes.indexOf(0xff, at);
    at = found < 0 ? Math.max(at, file.bytes.length) : found + 1;
    const marker = file.big(at, 1);
    if (marker === JPEG_END) return;
    // These have no length: a coded 0xff, padding, and the restart markers.
    if (marker <= 1 || marker === 0xff || (marker >= JPEG_RESTART && marker <= JPEG_START))
      continue;
    if (RARE_JPEG_FRAMES.includes(marker)) {
      file.unsupported('it is lossless or arithmetic-coded', 'baseline and progressive');
    }
    if (JPEG_FRAMES.includes(marker)) file.size(file.big(at + 6, 2), file.big(at + 4, 2));
    // Skipping by length also steps over a thumbnail, which has an end marker of its own.
    at += 1 + file.big(at + 1, 2);
  }
}

/** A RIFF file, whose first chunk is of one of three kinds. */
export function checkWebp(file: ImageFile): void {
  const kind = file.text(12, 4);
  if (kind === 'VP8X') file.size(file.little(24, 3) + 1, file.little(27, 3) + 1);
  else if (kind === 'VP8 ') file.size(file.little(26, 2) & 0x3fff, file.little(28, 2) & 0x3fff);
  else if (kind === 'VP8L') {
    const sides = file.little(21, 4);
    file.size((sides & 0x3fff) + 1, ((sides >>> 14) & 0x3fff) + 1);
  } else file.damaged('it does not start with a picture');
  file.need(8 + file.little(4, 4));
}

const [BMP_RAW, BMP_RLE8, BMP_RLE4, BMP_MASKS, BMP_ALPHA_MASKS] = [0, 1, 2, 3, 6];

/** Two headers, a palette, and rows that are padded to four bytes or coded as runs. */
export function checkBmp(file: ImageFile): void {
  const start = file.little(10, 4);
  // The oldest header has 16-bit sides. In the others, a negative height means top row first.
  const isOld = file.little(14, 4) === 12;
  const { width, height } = isOld
    ? file.size(file.little(18, 2), file.little(20, 2))
    : file.size(file.little(18, 4) | 0, Math.abs(file.little(22, 4) | 0));
  const bits = file.little(isOld ? 24 : 28, 2);
  const compression = isOld ? BMP_RAW : file.little(30, 4);

  if ([BMP_RAW, BMP_MASKS, BMP_ALPHA_MASKS].includes(compression)) {
    file.need(start + 4 * Math.ceil((width * bits) / 32) * height);
  } else if (compression === BMP_RLE8 || compression === BMP_RLE4) {
    checkBmpRuns(file, start, bits, height);
  } else {
    file.unsupported(`its compression is number ${compression}`, 'none, RLE and bit masks');
  }
}

/** Pairs of bytes: a count and a colour, or 0 and an order. */
function checkBmpRuns(file: ImageFile, at: number, bits: number, height: number): void {
  const [END_ROW, END_PICTURE, JUMP] = [0, 1, 2];
  for (let row = 0; row < height; at += 2) {
    const order = file.little(at + 1, 1);
    if (file.bytes[at] > 0) continue;
    if (order === END_PICTURE) return;
    if (order === END_ROW) row++;
    else if (order === JUMP) row += file.little((at += 2) + 1, 1);
    // Any other order is a number of plain pixels, which are padded to a pair.
    else at += 2 * Math.ceil((order * bits) / 16);
  }
}
