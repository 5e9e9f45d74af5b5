// A binary property list, which is what Xcode makes of a .plist when it builds an app.
//
// It is a row of objects, a table of their offsets, and a trailer of 32 bytes that describes the
// table. Containers refer to objects by number, so a small file can hold an endless tree. The
// libraries follow every reference. An effect is one flat dictionary, so this reads no deeper.
import { checkSize, MAX_VALUES } from '../files/format.js';

const [SIMPLE, INTEGER, REAL, DATA, ASCII, UTF16, DICTIONARY] = [0, 1, 2, 4, 5, 6, 13];
const TRUE = 9;

export function isBinaryPlist(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 7)) === 'bplist0';
}

export function readBinaryPlist(bytes: Uint8Array): unknown {
  checkSize(bytes.length);
  let used = 0;

  function slice(at: number, length: number): Uint8Array {
    if (at < 0 || at + length > bytes.length) damaged('it points past its own end');
    return bytes.subarray(at, at + length);
  }
  const whole = (at: number, length: number): number =>
    slice(at, length).reduce((sum, byte) => sum * 256 + byte, 0);

  const trailer = bytes.length - 32;
  const [offsetSize, referenceSize] = [whole(trailer + 6, 1), whole(trailer + 7, 1)];
  const [objects, top, table] = [8, 16, 24].map((at) => whole(trailer + at, 8));
  if (offsetSize > 8 || referenceSize > 8) damaged('its trailer is wrong');

  function read(object: number, isTop = false): unknown {
    if (object >= objects) damaged('it refers to an object that it does not have');
    // An object's first byte has its kind above, and its length below. 15 says that one follows.
    let at = whole(table + object * offsetSize, offsetSize);
    const [kind, low] = [whole(at, 1) >> 4, whole(at++, 1) & 15];
    if (kind === SIMPLE) return low === TRUE;
    if (kind === INTEGER || kind === REAL) return toNumber(kind, slice(at, 2 ** low));
    let length = low;
    if (low === 15) {
      const size = 2 ** (whole(at, 1) & 3);
      length = whole(at + 1, size);
      at += 1 + size;
    }

    if (kind === DICTIONARY && isTop) {
      if (length > MAX_VALUES / 100) damaged(`it has ${length} keys`);
      const item = (i: number): unknown => read(whole(at + i * referenceSize, referenceSize));
      const keyAt = (key: unknown): string =>
        typeof key === 'string' ? key : damaged('one of its keys is not text');
      return Object.fromEntries(
        Array.from({ length }, (_, i) => [keyAt(item(i)), item(length + i)]),
      );
    }
    if (kind !== DATA && kind !== ASCII && kind !== UTF16) return {};
    const content = slice(at, kind === UTF16 ? 2 * length : length);
    checkSize((used += content.length));
    if (kind === DATA) return content;
    return new TextDecoder(kind === UTF16 ? 'utf-16be' : 'utf-8').decode(content);
  }
  return read(top, true);
}

/** Only an integer of 8 bytes has a sign. */
function toNumber(kind: number, { buffer, byteOffset, length }: Uint8Array): number {
  const view = new DataView(buffer, byteOffset, length);
  if (length === 8) return kind === REAL ? view.getFloat64(0) : Number(view.getBigInt64(0));
  if (length === 4) return kind === REAL ? view.getFloat32(0) : view.getUint32(0);
  if (kind === REAL || length > 8) return NaN;
  return length === 2 ? view.getUint16(0) : view.getUint8(0);
}

function damaged(why: string): never {
  throw new RangeError(`psystem: the file is a damaged binary property list: ${why}`);
}
