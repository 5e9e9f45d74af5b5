// What the readers of pictures share. Libraries decode them, but would take whatever memory a file
// asks for. So each reader first checks the size that a file claims, and the size that it swells to.
import { Decompress } from 'fflate';
import { FileFault, ImageFile, type Size } from '../../images/file.js';

/** The picture may be sound, but cannot be read here. That is worth a note, and not a refusal. */
export class Unreadable extends FileFault {}

/** Is told of a picture before it is decoded, and throws if it is too large. */
export type Admit = (size: Size) => void;

export class PictureFile extends ImageFile {
  constructor(
    bytes: Uint8Array,
    format: string,
    private readonly admit: Admit,
  ) {
    super(bytes, format);
  }

  override size(width: number, height: number): Size {
    const size = super.size(width, height);
    this.admit(size);
    return size;
  }

  override unsupported(what: string, legal: string): never {
    throw new Unreadable(`is an unsupported ${this.format} file: ${what}. Supported: ${legal}`);
  }

  /** Runs a library, whose errors can only mean a damaged file. */
  attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof FileFault) throw error;
      return this.damaged((error as Error).message);
    }
  }

  swollen(limit: number): never {
    throw new FileFault(`is too large: its ${this.format} data swells past ${limit} bytes`);
  }

  /** Deflate can swell a thousandfold, so the stream is fed in pieces, and stopped at the limit. */
  inflate(stream: Uint8Array, limit: number): Uint8Array {
    const pieces: Uint8Array[] = [];
    let length = 0;
    const inflater = new Decompress((piece) => {
      if ((length += piece.length) > limit) this.swollen(limit);
      pieces.push(piece);
    });
    for (let at = 0; at < stream.length; at += 4096) {
      this.attempt(() => inflater.push(stream.subarray(at, at + 4096), at + 4096 >= stream.length));
    }
    return join(pieces);
  }
}

export function join(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Where red, green, blue and alpha are among 1, 2, 3 or 4 samples. Grey stands for all three. */
export const CHANNELS = [[], [0, 0, 0], [0, 0, 0, 1], [0, 1, 2], [0, 1, 2, 3]];
