// XML as plain data: a property list as its values, and any other document as the attributes of
// its root's children. The parser reads no document type, so nothing is fetched or expanded.
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { show } from '../core/check.js';
import { MAX_DEPTH } from '../files/format.js';

/** Tags, attributes and references. An effect has a few hundred. */
const MAX_MARKS = 20_000;

export function readXml(text: string): unknown {
  const root = parse(text.trim());
  const parts = elementsOf(root);
  if (root.name === 'plist') return parts[0] ? valueOf(parts[0], 0) : {};
  return { [root.name]: Object.fromEntries(parts.map((part) => [part.name, part.attributes])) };
}

function parse(text: string): XmlElement {
  if (/<!ENTITY/i.test(text)) fail('may not declare an XML entity');
  // The parser takes no limits, so what it would build is counted first.
  const marks = /[<&]|=\s*["']/g;
  for (let count = 0; marks.test(text); count++) {
    if (count > MAX_MARKS) fail(`may hold at most ${MAX_MARKS} XML tags and attributes`);
  }
  try {
    return parseXml(text).root!;
  } catch (cause) {
    // The other error is that of a full call stack.
    if (!(cause instanceof XmlError)) return fail(`may nest at most ${MAX_DEPTH} deep`);
    const { line, column, message } = cause;
    const why = message.split(' (line')[0].slice(0, 120);
    const error = new RangeError(`psystem: line ${line}, column ${column}: damaged XML: ${why}`);
    throw Object.assign(error, { line, column });
  }
}

function elementsOf({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

/** Numbers stay text, since it is only known later which of them matter. */
function valueOf(element: XmlElement, depth: number): unknown {
  if (depth >= MAX_DEPTH) fail(`may nest at most ${MAX_DEPTH} deep`);
  const { name } = element;
  const parts = elementsOf(element);
  if (name === 'true' || name === 'false') return name === 'true';
  if (name === 'array') return parts.map((part) => valueOf(part, depth + 1));
  if (name !== 'dict') return parts.length === 0 ? element.text : undefined;

  const entries = [];
  for (let i = 0; i < parts.length; i += 2) {
    const [key, value] = [parts[i], parts[i + 1]];
    if (key.name !== 'key' || !value || value.name === 'key') {
      const near = show(valueOf(key, depth + 1));
      fail(`that is a property list must give a key and then its value, but does not at ${near}`);
    }
    entries.push([String(valueOf(key, depth + 1)).trim(), valueOf(value, depth + 1)]);
  }
  return Object.fromEntries(entries);
}

function fail(rule: string): never {
  throw new RangeError(`psystem: a file ${rule}`);
}
