import { describeChoices, isRecord, refuse, show } from '../core/check.js';
import { descriptionSchema, type EffectDescription } from '../effects/description.js';
import { checkKnown, convert } from './convert.js';
import { blame, checkEffect, fieldAt, type Functions, type Path, VERSION } from './format.js';
import { faultAt, offsetOf, readJson } from './json.js';
import { decodeText } from './text.js';
import { createTexelCounter, unpackTexture } from './texture.js';

/**
 * Reads an effect file, from its text or its bytes in UTF-8 or UTF-16. `functions` holds your own
 * forces, shapes and paths, by the names that the file uses. What is wrong with a file is thrown
 * as a `RangeError` that gives the `line`, `column` and `path`, in its message and as properties.
 */
export function parseEffect(
  source: string | ArrayBuffer | ArrayBufferView,
  functions: Functions = {},
): EffectDescription {
  if (!isRecord(functions)) refuse('functions', 'an object of functions by name', functions);
  const text = decodeText(source);
  const file = readJson(text);
  try {
    return readFile(file, functions);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const cause = error.message.replace(/^psystem: /, '');
    const path = 'path' in error ? (error.path as Path) : pathIn(cause);
    throw faultAt(text, offsetOf(text, path), path, cause);
  }
}

function readFile(file: unknown, functions: Functions): EffectDescription {
  if (!isRecord(file)) refuse('an effect file', `an object with "version": ${VERSION}`, file);
  const { $schema = '', version, ...rest } = file;
  // First of all, since a newer file may have keys that are unknown here.
  blame(['version'], () => checkNotNewer(version));
  checkKnown(file, ['version', ...Object.keys(descriptionSchema.entries), '$schema'], []);
  if (version !== VERSION)
    blame(['version'], () => refuse('version', `the number ${VERSION}`, version));
  if (typeof $schema !== 'string') blame(['$schema'], () => refuse('$schema', 'text', $schema));

  const count = createTexelCounter();
  const description = convert(rest, {
    function: (value, path) => findFunction(value, path, functions),
    texture: (value, path) => (isRecord(value) ? unpackTexture(value, path, count) : value),
    rgba: (value, path) => (typeof value === 'string' ? readHex(value, path) : value),
  });
  checkEffect(description);
  return description as unknown as EffectDescription;
}

function checkNotNewer(version: unknown): void {
  if (!Number.isInteger(version) || (version as number) <= VERSION) return;
  throw new RangeError(
    `this file is of version ${version}, but this psystem reads only version ${VERSION}. ` +
      'Update psystem to open it',
  );
}

function findFunction(value: unknown, path: Path, functions: Functions): unknown {
  if (!isRecord(value)) refuse(fieldAt(path), '{ "function": "its name" }', value);
  checkKnown(value, ['function'], path);
  // Own keys only: "constructor" must not find what every object inherits.
  const names = Object.keys(functions).filter((name) => typeof functions[name] === 'function');
  const name = value.function as string;
  if (names.includes(name)) return functions[name];
  throw new RangeError(
    `${fieldAt(path)} names the function ${show(name)}, which parseEffect was not given` +
      (names.length > 0 ? `. It must be ${describeChoices(names)}` : ' in its second argument'),
  );
}

/** #rgb, #rgba, #rrggbb or #rrggbbaa, as in CSS. */
function readHex(text: string, path: Path): number[] {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) {
    refuse(fieldAt(path), 'a colour such as "#ff8000", or 4 numbers from 0 to 1', text);
  }
  const digits = text.length < 6 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
  return digits
    .padEnd(8, 'f')
    .match(/../g)!
    .map((pair) => parseInt(pair, 16) / 255);
}

/** The checks of a description know nothing of files, but each message starts with its field. */
function pathIn(message: string): Path {
  if (message.startsWith('the number of children')) return ['children'];
  const field = message.match(/^description(\S*)/)?.[1] ?? '';
  return (field.match(/\w+/g) ?? []).map((key) => (/^\d/.test(key) ? Number(key) : key));
}
