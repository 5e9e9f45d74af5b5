import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { compile } from '../../lib/effects/compile/program.js';
import { readDescription } from '../../lib/effects/description.js';
import { Effect, effects, parseEffect, serializeEffect } from '../../lib/index.js';
import { anyDescription, FUNCTIONS } from '../support/any-description.js';
import { assertNear, familyOf, living, play } from '../support/effect-tools.js';

const FIXTURES = new URL('../fixtures/effects/', import.meta.url);
const fixture = (name) => readFileSync(new URL(name, FIXTURES), 'utf8');
const BASE = { emit: { rate: 10 }, life: 1 };

function particlesOf(description, time) {
  const effect = new Effect(description, { seed: 'file', backend: 'js' });
  effect.seek(time);
  return familyOf(effect).map((member) => member.snapshot());
}

describe('An effect file', () => {
  for (const [name, description] of Object.entries(effects)) {
    it(`gives back effects.${name}, with the same particles`, () => {
      const back = parseEffect(serializeEffect(description));
      assert.deepEqual(back, description);
      // Some are over within a second, and others have not begun at once.
      const earlyAndLate = (one) => [0.05, 1.7].flatMap((time) => particlesOf(one, time));
      const particles = earlyAndLate(back);
      assert.ok(particles.some(({ count }) => count > 0));
      assert.deepEqual(particles, earlyAndLate(description));
    });
  }

  it('gives back any description, and then the same text', () => {
    let runs = 0;
    const property = fc.property(anyDescription, (description) => {
      const text = serializeEffect(description, FUNCTIONS);
      const back = parseEffect(text, FUNCTIONS);
      assert.equal(JSON.parse(text).version, 1);
      assert.deepEqual(readDescription(back), readDescription(description));
      // Compiling is slow, and equal settings leave little room for other particles.
      if (runs++ < 10) assert.deepEqual(particlesOf(back, 0.9), particlesOf(description, 0.9));
      assert.equal(serializeEffect(back, FUNCTIONS), text);
    });
    fc.assert(property, { seed: 7, numRuns: 80 });
  });

  it('is tidy, with its keys in one order', () => {
    const draw = { color: [1, 0.5, 0, 1], type: 'point' };
    const text = `{
  "version": 1,
  "emit": { "rate": 0.1 },
  "life": { "min": 1, "max": 2 },
  "draw": { "type": "point", "color": [1, 0.5, 0, 1] }
}
`;
    assert.equal(
      serializeEffect({ draw, space: undefined, life: { max: 2, min: 1 }, emit: { rate: 0.1 } }),
      text,
    );
    for (const description of Object.values(effects)) {
      for (const line of serializeEffect(description).split('\n'))
        assert.ok(line.length <= 100, line);
    }
  });

  it('packs a texture as zlib that others can read', () => {
    for (const byteAt of [(i) => i % 7, (i) => Math.imul(i, i * 2654435761) >>> 24]) {
      const data = Uint8ClampedArray.from({ length: 4 * 300 * 200 }, (_, i) => byteAt(i));
      const text = serializeEffect({
        ...BASE,
        draw: { type: 'point', texture: { width: 300, height: 200, data } },
      });
      assert.ok(
        inflateSync(Buffer.from(JSON.parse(text).draw.texture.zlib, 'base64')).equals(
          Buffer.from(data),
        ),
      );
      assert.deepEqual(parseEffect(text).draw.texture.data, new Uint8Array(data));
      if (byteAt(8) === 1) assert.ok(text.length < data.length / 100);
    }
  });

  it('holds the deepest description that there can be', () => {
    let effect = { life: 1, draw: { type: 'point', color: { overLife: [[0, [1, 1, 1, 1]]] } } };
    for (let i = 0; i < 15; i++)
      effect = { life: 1, children: [{ on: 'death', count: 1, effect }] };
    assert.deepEqual(parseEffect(serializeEffect({ ...BASE, ...effect })), { ...BASE, ...effect });
  });

  const many = Array(1_000_008).fill(0);
  for (const [change, message] of [
    [
      { forces: [FUNCTIONS.lift] },
      /forces\[0\] must be named in serializeEffect's second argument/,
    ],
    [{ life: NaN }, /description.life must be .* but is NaN/],
    [{ constructor: 1 }, /description has no key "constructor"/],
    [{ emit: { rate: 1e7 } }, /at most 8388608/],
    [
      { draw: { type: 'point', texture: { width: 1, height: 1, data: [] } } },
      /draw.texture.data must be/,
    ],
    [{ draw: { type: 'mesh', geometry: { positions: many } } }, /values .* at most 1000000/],
  ]) {
    it(`is not written if it could not be read: ${message.source}`, () => {
      assert.throws(() => serializeEffect({ ...BASE, ...change }), message);
    });
  }
});

describe('An effect file, as people save it,', () => {
  const text = fixture('explosion.json');
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const FORMS = {
    'as UTF-8': Buffer.from(text),
    'as an ArrayBuffer': new TextEncoder().encode(text).buffer,
    'in the middle of a buffer': Buffer.from(`xx${text}xx`).subarray(2, -2),
    'with a byte-order mark': Buffer.from(`\uFEFF${text}`),
    'as text with a byte-order mark': `\uFEFF${text}`,
    'as UTF-16 LE': utf16(`\uFEFF${text}`),
    'as UTF-16 BE': utf16(`\uFEFF${text}`).swap16(),
    'as UTF-16 LE without a mark': utf16(text),
    'as UTF-16 BE without a mark': utf16(text).swap16(),
    'with CRLF': text.replaceAll('\n', '\r\n'),
    'with CR and comments': text.replaceAll('\n', ' // "a": 1 }\r'),
    'with block comments': text.replaceAll(':', '/* ] */:/**/'),
    'with a comment in an old code page': Buffer.from(`// Größe\n${text}`, 'latin1'),
    'with trailing commas': text.replace(/\s*[\]}]/g, ',$&'),
    'with tabs': text.replaceAll('  ', '\t'),
  };
  for (const [name, form] of Object.entries(FORMS)) {
    it(`is the same ${name}`, () => {
      assert.deepEqual({ version: 1, ...parseEffect(form) }, JSON.parse(text));
    });
  }
});

describe('A file of version 1', () => {
  const open = (name, time) =>
    play(new Effect(parseEffect(fixture(`${name}.json`)), { seed: 1 }), time, 20);
  const names = readdirSync(FIXTURES).filter((file) => file.endsWith('.json'));

  it('is kept of each shipped effect', () => {
    for (const name of Object.keys(effects)) assert.ok(names.includes(`${name}.json`), name);
  });

  for (const name of names) {
    it(`loses nothing: ${name}`, () => {
      assert.deepEqual({ version: 1, ...parseEffect(fixture(name)) }, JSON.parse(fixture(name)));
    });
  }

  // The books' figures: the count, the acceleration, and the least and greatest speed at birth.
  for (const [name, count, acceleration, slowest, fastest] of [
    ['fire', 200, [0, 7.8, 0], 2, 4],
    ['rain', 7500, [-1, -9.8, 0], 0, 0],
    ['spray', 4000, [0, -0.5, 0], 1.25, 1.5],
    ['tori', 500, [0, -0.4, 0], 1.25, 1.5],
    ['fireWall', 2000, [0, 0.1, 0], 0.1, 0.5],
    ['smoke', 1000, [0, 0.1, 0], 0.1, 0.2],
  ]) {
    it(`still gives the ${count} particles of ${name}`, () => {
      const particles = living(open(name, 11));
      assertNear(particles.length, count, 1);
      for (const { velocity, age } of particles) {
        const speed = Math.hypot(...velocity.map((v, axis) => v - acceleration[axis] * age));
        assertNear(speed, (slowest + fastest) / 2, (fastest - slowest) / 2 + 2e-3);
      }
    });
  }

  it('still gives the fountain, the explosion and the rocket', () => {
    // height = v² / 2g
    const heights = living(open('fountain', 3)).map(({ position }) => position[1]);
    assertNear([Math.min(...heights), Math.max(...heights)], [0, 36 / 19.6], 0.02);
    const counts = (name, time) =>
      familyOf(open(name, time)).map((member) => member.snapshot().count);
    assert.deepEqual(counts('explosion', 0.5), [32, 0]);
    assert.deepEqual(counts('explosion', 1.3), [0, 32 * 144]);
    assert.deepEqual(counts('rocket', 1.4).map(Boolean), [true, true, true, false, false]);
    assert.deepEqual(counts('rocket', 1.6).map(Boolean), [false, true, true, true, true]);
  });

  it('may have comments, hex colours, functions and textures', () => {
    assert.deepEqual(parseEffect(fixture('by-hand.jsonc'), FUNCTIONS), {
      emit: { rate: 100 },
      life: 2,
      position: FUNCTIONS.ring,
      forces: [FUNCTIONS.lift, { type: 'path', at: FUNCTIONS.drift }],
      draw: {
        type: 'billboard',
        color: {
          oneOf: [
            [1, 0, 0, 1],
            [0, 1, 0, 8 / 15],
            [0.2, 0.4, 0.8, 1],
            [1, 1, 1, 0.2],
          ],
          overLife: [[1, [0, 0, 0, 0]]],
        },
        texture: [
          'glow',
          { width: 2, height: 1, data: Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 128) },
        ],
      },
    });
  });

  it('still means the same by the keys that it leaves out', () => {
    // The space is settled when layers are, since a layer takes its effect's.
    const settingsOf = (part) => {
      const [{ settings, isLocal }] = compile(
        parseEffect(JSON.stringify({ version: 1, ...BASE, ...part })),
      ).layers;
      return { ...settings, space: isLocal ? 'local' : 'world' };
    };
    const pairs = parse(fixture('defaults.jsonc'));
    assert.equal(pairs.length, 15);
    for (const [short, full] of pairs) assert.deepEqual(settingsOf(short), settingsOf(full));
  });
});
