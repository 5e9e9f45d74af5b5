// From the bytes of a picture file to its pixels.
import type { Pixels } from '../../core/types.js';
import { MAX_BYTES } from '../../files/format.js';
import { decode } from '../../images/decode.js';
import { FileFault } from '../../images/file.js';
import { crc32 } from '../../images/headers.js';
import { type Admit, PictureFile, Unreadable } from './file.js';
import { readPng } from './png.js';
import { readTiff } from './tiff.js';

export async function decodePicture(packed: Uint8Array, admit: Admit): Promise<Pixels> {
  const bytes = unpack(packed, admit);
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const as = (format: string): PictureFile => new PictureFile(bytes, format, admit);
  if (start.startsWith('\x89PNG')) return readPng(as('PNG'));
  if (/^(II\*\0|MM\0\*)/.test(start)) return readTiff(as('TIFF'));
  try {
    return await decode(bytes, as);
  } catch (error) {
    const { message } = error as Error;
    if (/takes a browser/.test(message)) throw new Unreadable(message.split('. ')[0]);
    throw /unsupported(?!: an unknown|: a ZIP)/.test(message) ? new Unreadable(message) : error;
  }
}

/** Particle Designer wraps its picture in gzip, and some of its imitators in zlib. */
function unpack(bytes: Uint8Array, admit: Admit): Uint8Array {
  const mark = (bytes[0] << 8) | bytes[1];
  const isGzip = mark === 0x1f8b;
  if (!isGzip && !(bytes[0] === 0x78 && mark % 31 === 0)) return bytes;
  const file = new PictureFile(bytes, isGzip ? 'gzip' : 'zlib', admit);
  const inner = file.inflate(bytes, MAX_BYTES);
  if (isGzip && (bytes.length < 18 || file.little(bytes.length - 8, 4) !== crc32(inner))) {
    file.damaged('its bytes do not match their checksum');
  }
  return inner;
}

export function fromBase64(text: string): Uint8Array {
  try {
    const binary = atob(text);
    return new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  } catch {
    throw new FileFault('is damaged: it is not base64');
  }
}
