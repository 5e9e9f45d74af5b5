// Reads JSON with comments and trailing commas, and finds the line and column of a value in it.
import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { show } from '../core/check.js';
import { fieldAt, MAX_DEPTH, MAX_VALUES, type Path } from './format.js';

const OPTIONS = { allowTrailingComma: true };

/** What the parser wanted, by its name for the fault. */
const WANTED: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidNumberFormat: 'a number such as 0.5',
  UnexpectedEndOfNumber: 'a number such as 0.5',
  PropertyNameExpected: 'a key in double quotes',
  ValueExpected: 'a value',
  ColonExpected: 'a colon',
  CommaExpected: 'a comma',
  CloseBraceExpected: 'a closing }',
  CloseBracketExpected: 'a closing ]',
  EndOfFileExpected: 'the end of the file',
  UnexpectedEndOfComment: 'a comment that ends in */',
  UnexpectedEndOfString: 'text that ends in " on the same line',
  InvalidUnicode: 'four hexadecimal digits after \\u',
  InvalidEscapeCharacter: 'a legal escape after \\',
  InvalidCharacter: 'text without tabs or control characters',
};
const ANY_TOKEN = 'JSON (keys and text in straight double quotes, numbers such as 0.5)';

/** An error that says where in the file its cause is, in its message and as properties. */
export function faultAt(text: string, offset: number, path: Path, cause: string): RangeError {
  let [line, start] = [1, 0];
  for (const { index, 0: end } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    start = index + end.length;
  }
  const column = offset - start + 1;
  const error = new RangeError(`psystem: line ${line}, column ${column}: ${cause}`);
  return Object.assign(error, { line, column, path });
}

/** Objects come without a prototype, so that "__proto__" is a key like any other. */
export function readJson(text: string, root?: string): unknown {
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  const path: (string | number)[] = [];
  let values = 0;

  function fail(offset: number, cause: string): never {
    const within = path.length > 0 ? ` (near ${fieldAt(path, root).slice(0, 120)})` : '';
    throw faultAt(text, offset, [...path], cause + within);
  }
  function add(value: unknown, offset: number): void {
    if (++values > MAX_VALUES) fail(offset, `a file may hold at most ${MAX_VALUES} values`);
    const parent = open[open.length - 1];
    if (!Array.isArray(parent)) parent[path[open.length - 2]] = value;
    else if (parent === top) top.push(value);
    else path[open.length - 2] = parent.push(value) - 1;
  }
  function begin(container: (typeof open)[number], offset: number): void {
    if (open.length > MAX_DEPTH) fail(offset, `a file may nest at most ${MAX_DEPTH} deep`);
    add(container, offset);
    open.push(container);
  }
  function end(): void {
    open.pop();
    path.length = open.length - 1;
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin(Object.create(null), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: add,
      onObjectProperty(key, offset) {
        path[open.length - 2] = key;
        // Readers of JSON differ on which of the two counts.
        if (key in open[open.length - 1]) fail(offset, `the key ${show(key)} is given twice`);
      },
      onError: (code, offset, length) =>
        fail(offset, explainSyntax(code, text.slice(offset, offset + length))),
    },
    OPTIONS,
  );
  return top[0];
}

function explainSyntax(code: ParseErrorCode, token: string): string {
  if (token.includes('\uFFFD') || token.includes('\0')) {
    return 'this is not UTF-8 or UTF-16 text. Save the file as UTF-8, and pass its bytes';
  }
  // A no-break space or a curly quote looks just like the right thing.
  const odd = token.match(/[^ -~\r\n]/u)?.[0].codePointAt(0);
  const hint = odd ? `, which holds U+${odd.toString(16).toUpperCase().padStart(4, '0')}` : '';
  const found = token ? show(token.replace(/^"(.*)"$/, '$1')) + hint : 'the end of the file';
  return `expected ${WANTED[printParseErrorCode(code)] ?? ANY_TOKEN}, but found ${found}`;
}

/** Where the key or item at `path` starts or, if it is missing, the nearest that would hold it. */
export function offsetOf(text: string, path: Path): number {
  let best = { depth: -1, offset: 0 };
  function consider(at: Path, offset: number): boolean {
    const isOnPath = at.every((key, i) => key === path[i]);
    if (isOnPath && at.length > best.depth) best = { depth: at.length, offset };
    return isOnPath;
  }
  visit(
    text,
    {
      onObjectBegin: (offset, _length, _line, _column, at) => consider(at(), offset),
      onArrayBegin: (offset, _length, _line, _column, at) => consider(at(), offset),
      // The parser skips what is off the path, but finds its way back only if it has these two.
      onObjectEnd() {},
      onArrayEnd() {},
      onLiteralValue: (_, offset, _length, _line, _column, at) => consider(at(), offset),
      onObjectProperty: (key, offset, _length, _line, _column, at) =>
        consider([...at(), key], offset),
    },
    OPTIONS,
  );
  return best.offset;
}
