import { isRecord, refuse } from '../core/check.js';
import { toPixels } from '../core/pixels.js';
import type { Texture } from '../core/types.js';
import type { EffectDescription } from '../effects/description.js';
import { convert } from './convert.js';
import { checkEffect, checkSize, fieldAt, type Functions, MAX_VALUES, VERSION } from './format.js';
import { layOut } from './layout.js';
import { createTexelCounter, packTexture } from './texture.js';

/**
 * Gives the text of an effect file, textures included. The same description always gives the same
 * text. `functions` names your own forces, shapes and paths, for the file holds only their names.
 * It refuses what `parseEffect` could not read back.
 */
export function serializeEffect(description: EffectDescription, functions: Functions = {}): string {
  if (!isRecord(functions)) refuse('functions', 'an object of functions by name', functions);
  checkEffect(description);
  const count = createTexelCounter();
  const plain = convert(description, {
    function(value, path) {
      const name = Object.keys(functions)
        .sort()
        .find((key) => functions[key] === value);
      if (name !== undefined) return { function: name };
      return refuse(fieldAt(path), "named in serializeEffect's second argument", value);
    },
    texture(value, path) {
      if (typeof value === 'string') return value;
      const pixels = toPixels(value as Texture, fieldAt(path));
      count(pixels);
      return packTexture(pixels);
    },
    rgba: (value) => Array.from(value as ArrayLike<number>),
  });
  const file = { version: VERSION, ...plain };
  const values = countValues(file);
  if (values > MAX_VALUES) refuse('the values in an effect file', `at most ${MAX_VALUES}`, values);
  const text = layOut(file);
  checkSize(new TextEncoder().encode(text).length);
  return text;
}

function countValues(value: unknown): number {
  if (typeof value !== 'object') return 1;
  return Object.values(value!).reduce<number>((sum, inner) => sum + countValues(inner), 1);
}
