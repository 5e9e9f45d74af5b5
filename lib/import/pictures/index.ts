// The pictures of one file: those that it holds, and those that it only names.
import { show } from '../../core/check.js';
import { toPixels } from '../../core/pixels.js';
import type { Pixels, Texture } from '../../core/types.js';
import { isArrayBuffer, toBytes } from '../../files/text.js';
import { createTexelCounter } from '../../files/texture.js';
import { FileFault } from '../../images/file.js';
import type { Notes } from '../notes.js';
import { decodePicture, fromBase64 } from './decode.js';
import { Unreadable } from './file.js';

type Supplied = Texture | ArrayBuffer | ArrayBufferView | null | undefined;
export type PictureSource = (name: string) => Supplied | Promise<Supplied>;

export class Pictures {
  /** Of all that have been handed out. */
  bytes = 0;
  readonly #found = new Map<string | Uint8Array, Promise<Pixels | undefined>>();
  /** One counts each use, as a saved file does. The other counts before memory is taken. */
  readonly #count = createTexelCounter();
  readonly #admit = createTexelCounter();

  constructor(
    private readonly notes: Notes,
    private readonly supply?: PictureSource,
  ) {}

  /**
   * The picture at an address. A `data:` URL holds it, and any other is asked of the caller. Gives
   * nothing, and makes a note, if it is missing. Call it for each use: a saved file holds each.
   */
  named(name: string): Promise<Pixels | undefined> {
    const start = name.match(/^data:[^,]{0,200};base64,/i)?.[0];
    if (start) return this.held(name.slice(start.length));
    return this.#use(name, () => this.#ask(name));
  }

  /** For particles whose file names no picture: one that the caller has under their own name. */
  offered(name: string): Promise<Pixels | undefined> {
    return this.#use(`\0${name}`, () => this.#ask(name, () => undefined));
  }

  /** A picture in the file, as bytes or base64, which may be compressed. A damaged one is refused. */
  held(data: string | Uint8Array): Promise<Pixels | undefined> {
    return this.#use(data, async () => {
      try {
        return await decodePicture(typeof data === 'string' ? fromBase64(data) : data, this.#admit);
      } catch (cause) {
        if (!(cause instanceof FileFault)) throw cause;
        if (cause instanceof Unreadable) return this.#miss('in the file', `it ${cause.message}`);
        throw new RangeError(`psystem: the picture in the file ${cause.message}`, { cause });
      }
    });
  }

  async #use(
    key: string | Uint8Array,
    load: () => Promise<Pixels | undefined>,
  ): Promise<Pixels | undefined> {
    if (!this.#found.has(key)) this.#found.set(key, load());
    const pixels = await this.#found.get(key);
    if (!pixels) return undefined;
    this.#count(pixels);
    this.bytes += pixels.data.length;
    return pixels;
  }

  async #ask(name: string, miss = this.#miss.bind(this)): Promise<Pixels | undefined> {
    // The end of an address tells more than its start.
    const which = show(name.split(/[/\\]/).pop() || name);
    try {
      const given = await this.supply?.(name);
      if (!given) return miss(which, 'the file names it, but does not hold it');
      const isBytes = ArrayBuffer.isView(given) || isArrayBuffer(given);
      return isBytes
        ? await decodePicture(toBytes(given), this.#admit)
        : toPixels(given, 'the picture');
    } catch (error) {
      const why = error instanceof Error ? error.message.replace(/^psystem: /, '') : show(error);
      return miss(which, error instanceof FileFault ? `it ${why}` : why);
    }
  }

  #miss(which: string, why: string): undefined {
    this.notes.add(`The picture ${which} is left out: ${why.replace(/\.$/, '')}.`);
    return undefined;
  }
}
