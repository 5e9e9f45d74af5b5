// The entry point psystem/import. docs/import.md says what each format becomes.
import { checkFunction, checkKeys, isRecord, refuse } from '../core/check.js';
import type { EffectDescription } from '../effects/description.js';
import { checkEffect, MAX_BYTES } from '../files/format.js';
import { parseEffect } from '../files/parse.js';
import { serializeEffect } from '../files/serialize.js';
import { babylon } from './babylon/index.js';
import { designer } from './designer/index.js';
import type { Format, Tree } from './format.js';
import { Notes } from './notes.js';
import { type PictureSource, Pictures } from './pictures/index.js';
import { quarks } from './quarks/index.js';
import { readTree } from './read.js';

const FORMATS: Format[] = [quarks, babylon, designer];

/** The second argument of `importEffect`. */
export interface ImportOptions {
  /**
   * Supplies a picture that the file names and does not hold, as a texture or as the bytes of its
   * file. The name is the file's own text, often a URL. Give nothing, or throw, if it is missing.
   */
  picture?: PictureSource;
}

/** What `importEffect` gives. */
export interface Imported {
  /** For `new Effect` or `serializeEffect`. */
  description: EffectDescription;
  /** A sentence for each thing that was left out, or that looks different. */
  notes: string[];
}

/**
 * Converts an effect that another tool has saved, known by its content. It takes the file's bytes,
 * its text or its parsed JSON, and fetches nothing. A damaged file is refused with a `RangeError`.
 */
export async function importEffect(
  source: string | ArrayBuffer | ArrayBufferView | object,
  options: ImportOptions = {},
): Promise<Imported> {
  checkKeys('options', options, ['picture']);
  if (options.picture !== undefined) checkFunction('options.picture', options.picture);

  const { tree, isJson } = readTree(source);
  const format = FORMATS.find((one) => isRecord(tree) && one.recognises(tree));
  if (!format && isOurs(tree)) return { description: parseEffect(source as string), notes: [] };
  if (!format) {
    const names = FORMATS.map(({ name }) => name).join(', ');
    refuse('the file', `${names} or a psystem effect file`, tree);
  }

  const notes = new Notes();
  const pictures = new Pictures(notes, options.picture);
  const description = await format.convert(tree as Tree, { notes, pictures, isJson });
  try {
    checkEffect(description);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const why = cause.message.replace(/^psystem: /, '');
    throw new RangeError(`psystem: the file is ${format.name} beyond our limits: ${why}`, {
      cause,
    });
  }
  // Below this, pictures fit in a file even if they do not compress at all.
  if (pictures.bytes > MAX_BYTES / 2 && !canBeSaved(description)) {
    notes.add('Its pictures are too large for an effect file, so it plays but cannot be saved.');
  }
  return { description, notes: notes.list() };
}

function canBeSaved(description: EffectDescription): boolean {
  try {
    return serializeEffect(description).length > 0;
  } catch {
    return false;
  }
}

function isOurs(tree: unknown): boolean {
  return isRecord(tree) && ('emit' in tree || typeof tree.version === 'number');
}
