// The browser decodes these three formats. But it would allocate whatever a header asks for, and
// may show half of a file that was cut short. So each function here checks the size and the end.
import type { ImageFile } from './file.js';

/** A row of chunks (length, name, data, checksum) from IHDR to IEND. */
export function checkPng(file: ImageFile): void {
  if (file.text(12, 4) !== 'IHDR') file.damaged('it does not start with its header');
  file.size(file.big(16, 4), file.big(20, 4));
  for (let at = 8, name = ''; name !== 'IEND';) {
    name = file.text(at + 4, 4);
    const end = at + 8 + file.big(at, 4);
    const checksum = file.big(end, 4);
    // Firefox would give garbled pixels as clear ones.
    if (name === 'IDAT' && checksum !== crc32(file.bytes.subarray(at + 4, end))) {
      file.damaged('its pixels do not match their checksum');
    }
    at = end + 4;
  }
}

let crcOfByte: Int32Array | undefined;

/** The remainder of the bytes, as a polynomial over bits, divided by PNG's. */
export function crc32(bytes: Uint8Array): number {
  if (!crcOfByte) {
    crcOfByte = Int32Array.from({ length: 256 }, (_, rest) => {
      for (let bit = 0; bit < 8; bit++) rest = (rest >>> 1) ^ (rest & 1 ? 0xedb88320 : 0);
      return rest;
    });
  }
  let rest = -1;
  for (let i = 0; i < bytes.length; i++) rest = (rest >>> 8) ^ crcOfByte[(rest ^ bytes[i]) & 255];
  return ~rest >>> 0;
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
