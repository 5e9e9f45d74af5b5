// From whatever the caller has to plain data.
import { isRecord } from '../core/check.js';
import { checkSize, MAX_DEPTH, MAX_VALUES } from '../files/format.js';
import { readJson } from '../files/json.js';
import { decodeText, isArrayBuffer, toBytes } from '../files/text.js';
import { isBinaryPlist, readBinaryPlist } from './binary-plist.js';
import { readXml } from './xml.js';

export function readTree(source: unknown): { tree: unknown; isJson: boolean } {
  const isBytes = ArrayBuffer.isView(source) || isArrayBuffer(source);
  if (!isBytes && (isRecord(source) || Array.isArray(source)))
    return { tree: checkTree(source), isJson: true };
  if (isBytes && isBinaryPlist(toBytes(source)))
    return { tree: readBinaryPlist(toBytes(source)), isJson: false };
  const plain = decodeText(source);
  const text = (isBytes && asDeclared(toBytes(source), plain)) || plain;
  const isJson = !text.trimStart().startsWith('<');
  return { tree: isJson ? readJson(text, 'file') : readXml(text), isJson };
}

/** XML that is not UTF-8 may name its code page, in which its picture's name is then spelt. */
function asDeclared(bytes: Uint8Array, text: string): string | undefined {
  const label = text.slice(0, 200).match(/^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i)?.[1];
  if (!label || !text.includes('\uFFFD')) return undefined;
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    // An unknown code page spoils only names.
    return undefined;
  }
}

/** Holds data that is parsed already to the limits of a file. So it cannot hold itself, either. */
function checkTree(tree: unknown): unknown {
  let [values, bytes] = [0, 0];
  function visit(value: unknown, depth: number): void {
    if (++values > MAX_VALUES) fail(`hold at most ${MAX_VALUES} values`);
    if (typeof value === 'string') checkSize((bytes += value.length));
    else if (ArrayBuffer.isView(value)) checkSize((bytes += value.byteLength));
    else if (typeof value === 'object' && value !== null) {
      if (depth >= MAX_DEPTH) fail(`nest at most ${MAX_DEPTH} deep`);
      for (const inner of Array.isArray(value) ? value : Object.values(value)) {
        visit(inner, depth + 1);
      }
    }
  }
  visit(tree, 0);
  return tree;
}

function fail(rule: string): never {
  throw new RangeError(`psystem: a file may ${rule}`);
}
