// From a file's bytes to its text, in whichever encoding an editor has saved it.
import { refuse } from '../core/check.js';
import { checkSize } from './format.js';

export function decodeText(source: unknown): string {
  if (typeof source === 'string') {
    checkSize(source.length);
    return source.replace(/^\uFEFF/, '');
  }
  const bytes = toBytes(source);
  checkSize(bytes.length);
  // The decoder drops a byte-order mark. A byte of some old code page becomes U+FFFD, which does
  // no harm in a comment, and is refused anywhere else.
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

export function toBytes(source: unknown): Uint8Array {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (isArrayBuffer(source)) return new Uint8Array(source);
  return refuse('an effect file', 'text, bytes or parsed JSON', source);
}

/** `instanceof` would refuse what another frame has made. */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === '[object ArrayBuffer]';
}

/** A file starts with an ASCII character, so even without a mark its zero bytes give UTF-16 away. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new RangeError(
      'psystem: an effect file must be UTF-8 or UTF-16 text, but this is UTF-32 or not text at all',
    );
  }
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return 'utf-8';
}
