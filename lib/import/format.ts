// What the converter of each format is given, and gives back.
import type { EffectDescription } from '../effects/description.js';
import type { Notes } from './notes.js';
import type { Pictures } from './pictures/index.js';

/** A file as plain data, whether it was JSON, XML or a binary property list. None of it is checked. */
export type Tree = Record<string, unknown>;

export interface Context {
  notes: Notes;
  pictures: Pictures;
  /** Not XML, nor a binary property list. */
  isJson: boolean;
}

export interface Format {
  /** As in "a three.quarks effect". */
  name: string;
  recognises(tree: Tree): boolean;
  /** Refuses a damaged file with a `RangeError`. The result is checked by the caller. */
  convert(tree: Tree, context: Context): Promise<EffectDescription>;
}
