import { MAX_TEXTURE_SIDE } from '../core/limits.js';

/** A fault of the file and not of the program. Its message ends a sentence that starts with "it". */
export class FileFault extends Error {}

/** The width and height of a picture, in pixels. */
export type Size = { width: number; height: number };

/** A file's bytes. No read passes the end, so a parser cannot run on into nothing. */
export class ImageFile {
  constructor(
    readonly bytes: Uint8Array,
    readonly format: string,
  ) {}

  /** Call it before allocating, so that a short file cannot ask for much memory. */
  need(length: number): void {
    if (length <= this.bytes.length) return;
    throw new FileFault(
      `is a truncated ${this.format} file: it has ${this.bytes.length} bytes, ` +
        `and needs at least ${length}`,
    );
  }

  /** An unsigned number of up to 4 bytes, the lowest first. */
  little(at: number, length: number): number {
    this.need(at + length);
    let value = 0;
    for (let i = length - 1; i >= 0; i--) value = (value << 8) | this.bytes[at + i];
    return value >>> 0;
  }

  /** An unsigned number of up to 4 bytes, the highest first. */
  big(at: number, length: number): number {
    this.need(at + length);
    let value = 0;
    for (let i = 0; i < length; i++) value = (value << 8) | this.bytes[at + i];
    return value >>> 0;
  }

  text(at: number, length: number): string {
    this.need(at + length);
    return String.fromCharCode(...this.bytes.subarray(at, at + length));
  }

  /** Checks the size that a header claims. */
  size(width: number, height: number): Size {
    if (width < 1 || height < 1) this.damaged(`its size is ${width} × ${height} pixels`);
    if (Math.max(width, height) <= MAX_TEXTURE_SIDE) return { width, height };
    throw new FileFault(
      `is too large: a ${this.format} of ${width} × ${height} pixels, ` +
        `and the limit is ${MAX_TEXTURE_SIDE} a side`,
    );
  }

  damaged(why: string): never {
    throw new FileFault(`is a damaged ${this.format} file: ${why}`);
  }

  unsupported(what: string, legal: string): never {
    throw new FileFault(`is an unsupported ${this.format} file: ${what}. Supported: ${legal}`);
  }
}
