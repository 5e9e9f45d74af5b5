// From the bytes of a picture file to its pixels.
import type { Pixels } from '../../core/types.js';
import { decode } from '../../images/decode.js';
import { FileFault } from '../../images/file.js';

/** The picture may be sound, but cannot be read here. That is worth a note, and not a refusal. */
export class Unreadable extends FileFault {}

export async function decodePicture(bytes: Uint8Array): Promise<Pixels> {
  try {
    return await decode(bytes);
  } catch (error) {
    const isSound = error instanceof FileFault && /takes a browser|unsupported/.test(error.message);
    throw isSound ? new Unreadable(error.message) : error;
  }
}

export function fromBase64(text: string): Uint8Array {
  try {
    const binary = atob(text);
    return new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  } catch {
    throw new FileFault('is damaged: it is not base64');
  }
}
