import { describeChoices, isRecord, refuse, show } from '../core/check.js';
import { checkMembers, descriptionSchema, type EffectDescription } from '../effects/description.js';
import { tidy } from '../effects/schema/tidy.js';
import { checkNotNewer, checkVersion, type EffectFile } from '../effects/schema/version.js';
import { checkKnown, convert } from './convert.js';
import { blame, checkEffect, fieldAt, type Functions, type Path, VERSION } from './format.js';
import { faultAt, offsetOf, readJson } from './json.js';
import { decodeText, isArrayBuffer } from './text.js';
import { createTexelCounter, unpackTexture } from './texture.js';

/**
 * Reads an effect file: its text, its bytes in UTF-8 or UTF-16, or the object that a bundler has
 * made of it. `functions` holds your own forces, shapes and paths, by the names that the file uses.
 * What is wrong with a file is thrown as a `RangeError` that gives the `path` and, for text or
 * bytes, the `line` and `column`, in its message and as properties.
 */
export function parseEffect(
  source: string | ArrayBuffer | ArrayBufferView | EffectFile,
  functions: Functions = {},
): EffectDescription {
  if (!isRecord(functions)) refuse('functions', 'an object of functions by name', functions);
  const isParsed = isRecord(source) && !ArrayBuffer.isView(source) && !isArrayBuffer(source);
  const text = isParsed ? undefined : decodeText(source);
  const file = text === undefined ? source : readJson(text);
  try {
    return readFile(file, functions);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const cause = error.message.replace(/^psystem: /, '');
    const path = 'path' in error ? (error.path as Path) : pathIn(cause);
    if (text === undefined) throw Object.assign(error, { path });
    throw faultAt(text, offsetOf(text, path), path, cause);
  }
}

function readFile(file: unknown, functions: Functions): EffectDescription {
  if (!isRecord(file)) refuse('an effect file', `an object with "version": ${VERSION}`, file);
  const { $schema = '', version, ...rest } = file;
  // First of all, since a newer file may have keys that are unknown here.
  blame(['version'], () => checkNotNewer(version));
  checkKnown(file, ['version', ...Object.keys(descriptionSchema.entries), '$schema'], []);
  blame(['version'], () => checkVersion(version));
  if (typeof $schema !== 'string') blame(['$schema'], () => refuse('$schema', 'text', $schema));

  checkMembers(rest);
  const count = createTexelCounter();
  const description = convert(tidy(descriptionSchema, rest, 'description'), {
    function: (value, path) => findFunction(value, path, functions),
    texture: (value, path) => (isRecord(value) ? unpackTexture(value, path, count) : value),
    rgba: (value) => value,
  });
  checkEffect(description);
  return description as unknown as EffectDescription;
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

/** The checks of a description know nothing of files, but each message starts with its field. */
function pathIn(message: string): Path {
  if (message.startsWith('the number of children')) return ['children'];
  const field = message.match(/^description(\S*)/)?.[1] ?? '';
  return (field.match(/\w+/g) ?? []).map((key) => (/^\d/.test(key) ? Number(key) : key));
}
