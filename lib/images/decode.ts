// Tells a file's format from its first bytes, since names and content types are often wrong.
import type { Pixels } from '../core/types.js';
import { decodeBmp } from './bmp.js';
import { decodeInBrowser } from './browser.js';
import { decodeDds } from './dds.js';
import { FileFault, ImageFile } from './file.js';
import { checkJpeg, checkPng, checkWebp } from './headers.js';
import { decodeTga, isTga } from './tga.js';

const FOR_THE_BROWSER: [string, RegExp, (file: ImageFile) => void][] = [
  ['PNG', /^\x89PNG/, checkPng],
  ['JPEG', /^\xff\xd8/, checkJpeg],
  ['WebP', /^RIFF....WEBP/s, checkWebp],
];

/** What people hand over by mistake, so that the error can say what it is. */
const OTHERS: [string, RegExp][] = [
  ['a GIF picture', /^GIF8/],
  ['a TIFF picture', /^(II\*\0|MM\0\*)/],
  ['an AVIF or HEIC picture, or a video', /^....ftyp/s],
  ['a KTX texture', /^\xabKTX/],
  ['a Photoshop document', /^8BPS/],
  ['a PDF document', /^%PDF/],
  ['a ZIP or gzip archive', /^(PK|.\x8b)/],
  ['a Git LFS pointer', /^version https:\/\/git-lfs/],
  ['an SVG drawing', /<svg/i],
];
const HTML = /^(\xef\xbb\xbf)?\s*(<!--.*?-->\s*)?<(!doctype html|html|head|body|meta|script)/is;

/** `open` may give a file that is stricter about sizes. */
export async function decode(
  bytes: Uint8Array,
  open = (format: string) => new ImageFile(bytes, format),
): Promise<Pixels> {
  if (bytes.length === 0) throw new FileFault('is empty');
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  for (const [format, signature, check] of FOR_THE_BROWSER) {
    if (!signature.test(start)) continue;
    const file = open(format);
    check(file);
    return decodeInBrowser(file);
  }
  if (start.startsWith('BM')) return decodeBmp(open('BMP'));
  if (start.startsWith('DDS ')) return decodeDds(open('DDS'));
  if (isTga(bytes.subarray(0, 18))) return decodeTga(open('TGA'));

  if (HTML.test(start)) {
    throw new FileFault(
      'is an HTML page, not a picture. Many servers send one in place of a missing file: check the path',
    );
  }
  const hex = Array.from(bytes.subarray(0, 8), (byte) => byte.toString(16).padStart(2, '0'));
  const what =
    OTHERS.find(([, signature]) => signature.test(start))?.[0] ??
    `an unknown kind of file, which starts with the bytes ${hex.join(' ')}`;
  throw new FileFault(`is unsupported: ${what}. Supported: PNG, JPEG, WebP, BMP, TGA and DDS`);
}
