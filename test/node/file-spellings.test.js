import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { readDescription } from '../../lib/effects/description.js';
import { Effect, effects, parseEffect, serializeEffect } from '../../lib/index.js';
import { anyDescription, FUNCTIONS } from '../support/any-description.js';

const BASE = { version: 1, emit: { rate: 10 }, life: 1 };
const stored = (name) => readFileSync(new URL(`../fixtures/effects/${name}.json`, import.meta.url));

/** Every number, flag and word in quotes and capitals, between spaces. */
const byHand = (text) =>
  JSON.stringify(JSON.parse(text), (key, value) =>
    typeof value === 'object' || ['zlib', 'function', 'parameter'].includes(key)
      ? value
      : ` ${String(value).toUpperCase()} `,
  );

describe('A file typed by hand', () => {
  it('means the same as the clean file', () => {
    const property = fc.property(anyDescription, (description) => {
      const text = JSON.stringify(JSON.parse(serializeEffect(description, FUNCTIONS)));
      assert.deepEqual(parseEffect(byHand(text), FUNCTIONS), parseEffect(text, FUNCTIONS));
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  it('does not loosen a description in code', () => {
    assert.throws(() => new Effect({ emit: { rate: '10' }, life: 1 }), /but is "10"/);
  });
});

describe('A file that a bundler has parsed', () => {
  it('gives what its text gives, and is left as it was', () => {
    for (const name of Object.keys(effects)) {
      const text = byHand(stored(name));
      const json = JSON.parse(text);
      assert.deepEqual(parseEffect(json), parseEffect(stored(name)));
      assert.deepEqual(readDescription(json), readDescription(parseEffect(stored(name))));
      assert.equal(JSON.stringify(json), text);
    }
  });

  it('runs as it is, with hex colours', () => {
    const json = { ...BASE, $schema: 'a', draw: { type: 'point', color: '#f00' } };
    const effect = new Effect(json);
    effect.update(0.55);
    assert.equal(effect.snapshot().count, 5);
    assert.deepEqual(readDescription(json).draw.color.min, [1, 0, 0, 1]);
  });

  it('needs parseEffect for a packed texture or a function', () => {
    const texture = { width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) };
    const spring = ({ position }) => position.scale(-4);
    for (const [part, cause] of [
      [{ draw: { type: 'point', texture } }, /draw.texture is a packed texture.* parseEffect/],
      [{ forces: [spring] }, /forces\[0\] names a function.* parseEffect/],
    ]) {
      const description = { emit: { rate: 1 }, life: 1, ...part };
      const json = JSON.parse(serializeEffect(description, { spring }));
      assert.throws(() => new Effect(json), cause);
      assert.deepEqual(parseEffect(json, { spring }), description);
    }
  });

  it('is refused with the path of its fault', () => {
    assert.throws(() => parseEffect({ ...BASE, emit: { rate: -1 } }), { path: ['emit', 'rate'] });
    assert.throws(() => new Effect({ ...BASE, version: 2 }), /of version 2.* Update psystem/);
    const loop = { ...BASE, children: [] };
    loop.children.push({ on: 'death', count: 1, effect: loop });
    assert.throws(() => parseEffect(loop), /number of children/);
  });
});
