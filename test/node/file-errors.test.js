import assert from 'node:assert/strict';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { effects, parseEffect, serializeEffect } from '../../lib/index.js';
import { FUNCTIONS } from '../support/any-description.js';

const file = (more) => `{\n  "version": 1, "emit": { "rate": 10 }, "life": 1,\n  ${more}\n}`;
const draw = (more) => file(`"draw": { "type": "point",\n ${more} }`);
const packed = (bytes) => deflateSync(bytes).toString('base64');
const texture = (side, zlib) => `{ "width": ${side}, "height": ${side}, ‸"zlib": "${zlib}" }`;
const damaged = deflateSync(Buffer.alloc(4), { level: 0 }).fill(1, 8, 9).toString('base64');
const black = `{ "width": 4096, "height": 4096, "zlib": "${packed(Buffer.alloc(2 ** 26))}" }`;

// A file, with ‸ at the place that must be named; the path; the cause.
const BAD = [
  ['‸', '', /expected a value, but found the end of the file/],
  ['‸[1]', '', /an effect file must be an object with "version": 1, but is \[1\]/],
  ['‸<html>', '', /expected JSON .* but found "<html>"/],
  ['{ "version": 1 } ‸{}', '', /expected the end of the file/],
  ['{ "version": 1‸', '', /expected a closing }/],
  [file('"capacity": 1 ‸"space": "local"'), 'capacity', /expected a comma, but found "space"/],
  [file('"space": ‸“local”'), 'space', /straight double quotes.* U\+201C/],
  [file('"capacity":‸\u00a01'), 'capacity', /U\+00A0/],
  [file('"capacity": 1,‸5'), 'capacity', /expected a key in double quotes, but found "5"/],
  [file('"position": ‸() => 1'), 'position', /expected JSON/],
  [file('‸/* open'), 'life', /a comment that ends in \*\//],
  [file('‸"life": 2'), 'life', /the key "life" is given twice/],
  [draw('"size": 1, ‸"\\u0073ize": 1'), 'draw.size', /the key "size" is given twice/],

  ['‸{ "life": 1 }', 'version', /version must be the number 1, but is undefined/],
  ['{ ‸"version": "v1" }', 'version', /version must be the number 1, but is "v1"/],
  ['{ ‸"verison": 1 }', 'verison', /Did you mean "version"/],
  [
    '{ "sound": 1, ‸"version": 2 }',
    'version',
    /of version 2, but this psystem reads only version 1/,
  ],
  [file('‸"$schema": 1'), '$schema', /must be text/],

  [file('‸"force": []'), 'force', /no key "force". Did you mean "forces"/],
  [draw('‸"colour": "#fff"'), 'draw.colour', /draw has no key "colour". Did you mean "color"/],
  [draw('"size": { "min": 1, ‸"Max": 2 }'), 'draw.size.Max', /Did you mean "max"/],
  [file('"draw": { ‸"tpye": "point" }'), 'draw.tpye', /Did you mean "type"/],
  [file('"draw": { ‸"type": "constructor" }'), 'draw.type', /must be one of "billboard"/],
  [file('‸"__proto__": { "life": 1 }'), '__proto__', /no key "__proto__"/],
  [draw('‸"constructor": 1'), 'draw.constructor', /no key "constructor"/],
  ['‸{ "version": 1, "emit": { "rate": 1 } }', 'life', /life must be .* but is undefined/],
  [file('‸"capacity": null'), 'capacity', /but is null/],
  [file('‸"capacity": "5 k"'), 'capacity', /must be a whole number .* but is "5 k"/],
  [file('‸"capacity": ""'), 'capacity', /must be a whole number .* but is ""/],
  [file('‸"capacity": "0x10"'), 'capacity', /must be a whole number .* but is "0x10"/],
  [draw('‸"size": "1,5"'), 'draw.size', /no comma, which could mark decimals or thousands/],
  [draw('"color": [1, ‸"0,5", 1, 1]'), 'draw.color.1', /no comma/],
  [draw('‸"scale": "1"'), 'draw.scale', /must be true or false/],
  [draw('‸"size": 1e999'), 'draw.size', /but is Infinity/],
  [draw('‸"size": { "min": 2, "max": 1 }'), 'draw.size', /min is at most max/],
  [file('"forces": [{ "type": "drag" },\n‸{ "type": "path" }]'), 'forces.1', /either points or at/],
  [
    file('"children": [{ ‸"on": "collision", "count": 1, "effect": { "life": 1 } }]'),
    'children.0.on',
    /no colliders/,
  ],

  [draw('‸"frames": []'), 'draw.frames', /must be an object, but is \[\]/],
  [draw('‸"color": []'), 'draw.color', /must be 4 numbers/],
  [draw('‸"color": "red"'), 'draw.color', /a colour such as "#ff8000".* but is "red"/],
  [draw('‸"color": [255, 0, 0, 1]'), 'draw.color', /4 numbers from 0 to 1/],
  [draw('"color": { "overLife": [[0, ‸"#12345"]] }'), 'draw.color.overLife.0.1', /but is "#12345"/],
  [draw('‸"blend": "#fff"'), 'draw.blend', /must be one of .* but is "#fff"/],
  [draw('‸"size": "1.0); discard; //"'), 'draw.size', /must be a finite number/],

  ...['swirl', 'constructor', '__proto__', 'toString', '() => 1'].map((name) => [
    file(`"forces": [‸{ "function": "${name}" }]`),
    'forces.0',
    /which parseEffect was not given. It must be one of "lift"/,
  ]),
  [file('"forces": [{ "function": "lift", ‸"code": "" }]'), 'forces.0.code', /no key "code"/],
  [file('"forces": [{ ‸"functoin": "lift" }]'), 'forces.0.functoin', /Did you mean "function"/],
  [
    file('"forces": [{ "type": "path", ‸"at": "t => t" }]'),
    'forces.0.at',
    /"function": "its name"/,
  ],
  [file('"colliders": [{ ‸"function": "lift" }]'), 'colliders.0.function', /no key "function"/],

  [draw('‸"texture": "spark.png"'), 'draw.texture', /must be one of "disc"/],
  [draw('"texture": { ‸"width": 9000, "height": 1 }'), 'draw.texture.width', /from 1 to 8192/],
  [
    draw('"texture": ["disc"], ‸"frames": { "rows": 2 }'),
    'draw.frames',
    /without columns and rows/,
  ],
  ...[
    '?',
    '',
    packed(Buffer.alloc(3)),
    packed(Buffer.alloc(2 ** 24)),
    packed(Buffer.alloc(4)).slice(0, -4),
    damaged,
  ].map((zlib) => [
    draw(`"texture": ${texture(1, zlib)}`),
    'draw.texture.zlib',
    /a whole zlib stream of .* 4, bytes/,
  ]),

  [
    '{ "version": 1, "life": 100, ‸"emit": { "rate": 1e6 } }',
    'emit',
    /at most 8388608.* but is 100000000/,
  ],
  [file('‸"capacity": 1e7'), 'capacity', /from 1 to 8388608/],
  [file(`‸"children": [${Array(16).fill('{}')}]`), 'children', /must be below 16/],
  [
    draw(`"texture": [${black}, ‸{ "width": 1, "height": 1 }]`),
    'draw.texture.1',
    /at most 16777216/,
  ],
  [`${'['.repeat(64)}‸${'['.repeat(1e6)}`, Array(63).fill(0).join('.'), /at most 64 deep/],
  [`[${'0,'.repeat(999_999)}‸0]`, '999998', /at most 1000000 values/],
];

describe('A bad effect file', () => {
  BAD.forEach(([marked, path, cause], i) => {
    it(`is refused with its place (${i}): ${cause.source}`, () => {
      const lines = marked.split('‸')[0].split('\n');
      const [line, column] = [lines.length, lines.at(-1).length + 1];
      const text = marked.replace('‸', '');
      // As Windows saves it, the place is the same.
      const windows = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
      for (const source of text.length < 1000 ? [text, windows] : [text]) {
        assert.throws(
          () => parseEffect(source, FUNCTIONS),
          (error) => {
            assert.match(error.message, cause);
            assert.match(error.message, new RegExp(`^psystem: line ${line}, column ${column}: `));
            assert.deepEqual(
              [error.line, error.column, error.path.join('.')],
              [line, column, path],
            );
            return error instanceof RangeError;
          },
        );
      }
    });
  });

  it('is refused if it is too large, or no text', () => {
    for (const [source, cause] of [
      [' '.repeat(2 ** 24 + 1), /at most 16777216 bytes/],
      [new Uint8Array(2 ** 24 + 1), /at most 16777216 bytes/],
      [Uint8Array.of(0xff, 0xfe, 0, 0, 123, 0, 0, 0), /UTF-32/],
      [Buffer.from('\x89PNG\r\n', 'latin1'), /not UTF-8 or UTF-16/],
      [Buffer.from(file(''), 'utf16le').toString(), /pass its bytes/],
      [effects.fire, /version must be the number 1/],
      [7, /must be text, bytes or parsed JSON/],
    ]) {
      assert.throws(() => parseEffect(source), cause);
    }
    assert.throws(() => parseEffect(file(''), null), /functions must be an object/);
  });

  it('gets a place, however it is mangled', () => {
    const text = serializeEffect(effects.rocket);
    const scrap = fc.constantFrom(...'{}[],:"-.e/*0', '', 'null', '[]', '{}', '"x"');
    const property = fc.property(fc.nat(text.length), fc.nat(12), scrap, (at, length, put) => {
      try {
        parseEffect(text.slice(0, at) + put + text.slice(at + length));
      } catch (error) {
        assert.match(error.message, /^psystem: line \d+, column \d+: /);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
