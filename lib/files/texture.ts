// A texture in a file: its RGBA bytes, compressed as a zlib stream (RFC 1950), in base64.
import { Unzlib, zlibSync } from 'fflate';
import { checkInteger, refuse } from '../core/check.js';
import { MAX_TEXTURE_SIDE } from '../core/limits.js';
import type { Pixels } from '../core/types.js';
import { checkKnown } from './convert.js';
import { blame, fieldAt, MAX_TEXELS, type Path } from './format.js';

/** Deflate can swell a thousandfold, so a stream is fed in pieces, and stopped once it is too long. */
const PIECE = 4096;

/** Counts the texels of one file's textures, and refuses the texture that takes them too far. */
export function createTexelCounter(): (size: { width: number; height: number }) => void {
  let texels = 0;
  return ({ width, height }) => {
    texels += width * height;
    if (texels > MAX_TEXELS) refuse('the texels of all textures', `at most ${MAX_TEXELS}`, texels);
  };
}

export function packTexture({ width, height, data }: Pixels): object {
  const bytes = zlibSync(new Uint8Array(data.buffer, data.byteOffset, data.length));
  let binary = '';
  for (let at = 0; at < bytes.length; at += PIECE) {
    binary += String.fromCharCode(...bytes.subarray(at, at + PIECE));
  }
  return { width, height, zlib: btoa(binary) };
}

export function unpackTexture(
  packed: Record<string, unknown>,
  path: Path,
  count: ReturnType<typeof createTexelCounter>,
): Pixels {
  checkKnown(packed, ['width', 'height', 'zlib'], path);
  const read = <T>(key: string, check: (field: string, value: unknown) => T): T =>
    blame([...path, key], () => check(fieldAt([...path, key]), packed[key]));
  const [width, height] = ['width', 'height'].map((key) =>
    read(key, (field, side) => checkInteger(field, side, 1, MAX_TEXTURE_SIDE)),
  );
  count({ width, height });
  const length = 4 * width * height;
  const legal = `base64 of a whole zlib stream of 4 × width × height, ${length}, bytes`;
  const data = read('zlib', (field, text) => inflate(text, length) ?? refuse(field, legal, text));
  return { width, height, data };
}

/** Gives nothing unless the text holds just `length` bytes, undamaged. */
function inflate(text: unknown, length: number): Uint8Array | undefined {
  if (typeof text !== 'string') return undefined;
  const data = new Uint8Array(length);
  let filled = 0;
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
    const stream = new Unzlib((piece) => {
      data.set(piece, filled); // Throws past the end.
      filled += piece.length;
    });
    for (let at = 0; at < bytes.length; at += PIECE) {
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    }
    const checksum = new DataView(bytes.buffer).getUint32(bytes.length - 4);
    return filled === length && checksum === adler32(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** The checksum that ends a zlib stream, which fflate skips: a = 1 + Σ bytes, b = Σ a, mod 65521. */
function adler32(data: Uint8Array): number {
  let [a, b] = [1, 0];
  for (let i = 0; i < data.length; i++) {
    a = (a + data[i]) % 65521;
    b = (b + a) % 65521;
  }
  return b * 65536 + a;
}
