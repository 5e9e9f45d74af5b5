import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { resolve, starter, typeOf, usualRange } from '../../demos/editor/schema.js';
import { createJsonSchema } from '../../lib/files/json-schema.js';
import { effects, parseEffect, serializeEffect } from '../../lib/index.js';
import { anyDescription, FUNCTIONS } from '../support/any-description.js';

// The validator that ESLint brings, which shares nothing with ours.
const Ajv = createRequire(createRequire(import.meta.url).resolve('eslint'))('ajv');
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const schema = JSON.parse(read('../../lib/effect.schema.json'));
const BASE = { version: 1, emit: { rate: 10 }, life: 1 };

/** The path of every value in some JSON. */
const pathsIn = (value) =>
  Object.entries(typeof value === 'object' ? value : {}).flatMap(([key, inner]) => [
    [key],
    ...pathsIn(inner).map((path) => [key, ...path]),
  ]);

describe('The JSON Schema', () => {
  let isValid;
  before(() => (isValid = new Ajv({ logger: false }).compile(schema)));

  it('is up to date: run `npm run docs`', () => {
    assert.deepEqual(schema, JSON.parse(JSON.stringify(createJsonSchema())));
  });

  it('takes every good file', () => {
    assert.ok(isValid(parse(read('../fixtures/effects/by-hand.jsonc'))));
    const takes = (description) => isValid(JSON.parse(serializeEffect(description, FUNCTIONS)));
    assert.ok(Object.values(effects).every(takes));
    fc.assert(fc.property(anyDescription, takes), { seed: 7, numRuns: 80 });
  });

  it('agrees with parseEffect on a changed file, but for rules that span several values', () => {
    const SPANNING =
      /such that|must be given|not all 0|in order of time|where |left out unless|at most 8388608|whole triangles|zlib|was not given|parameter/;
    const odd = fc.constantFrom(
      undefined,
      null,
      -1,
      0,
      0.5,
      2,
      1e10,
      true,
      'x',
      '#fff',
      'disc',
      [],
      [1, 2, 3],
      {},
      { x: 1 },
    );
    let refused = 0;
    const property = fc.property(anyDescription, fc.nat(), odd, (description, pick, value) => {
      const changed = JSON.parse(serializeEffect(description, FUNCTIONS));
      const paths = pathsIn(changed);
      const path = paths[pick % paths.length];
      path.slice(0, -1).reduce((whole, key) => whole[key], changed)[path.at(-1)] = value;
      const text = JSON.stringify(changed);
      const verdict = isValid(JSON.parse(text));
      try {
        parseEffect(text, FUNCTIONS);
      } catch (error) {
        refused++;
        return assert.match(error.message, verdict ? SPANNING : /^psystem: line 1/);
      }
      assert.ok(verdict, `only parseEffect takes ${path}`);
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
    assert.ok(refused > 100 && refused < 200);
  });

  it('marks each number that is in radians, and no other', () => {
    const marked = pathsIn(schema)
      .map((path) => path.reduce((whole, key) => whole[key], schema))
      .filter((part) => typeof part.description === 'string')
      .map((part) => [/radians/i.test(part.description), part['x-unit'] === 'radians', part]);
    assert.ok(marked.some(([isAngle]) => isAngle));
    for (const [isAngle, isMarked, part] of marked)
      assert.equal(isMarked, isAngle, part.description);
  });

  for (const key of ['position', 'velocity', 'forces', 'colliders', 'draw']) {
    it(`gives the editor a legal start and legal sliders for each module of ${key}`, () => {
      const { items } = schema.properties[key];
      for (const module of resolve(items ?? schema.properties[key]).anyOf) {
        const start = starter(module);
        assert.equal(start.type, typeOf(module));
        parseEffect(JSON.stringify({ ...BASE, [key]: items ? [start] : start }));
        for (const option of Object.values(module.properties)) {
          const number = resolve(resolve(option).anyOf?.[0] ?? option);
          if (number.type !== 'number') continue;
          const [low, high] = usualRange(number);
          assert.ok(
            !(low < number.minimum) && low < high && !(high > number.maximum),
            number.description,
          );
        }
      }
    });
  }
});

describe('A bundle', () => {
  for (const [name, packages] of [
    ['Effect', []],
    ['serializeEffect', ['fflate']],
    ['parseEffect', ['fflate', 'jsonc-parser']],
  ]) {
    it(`with ${name} holds, of the packages for files, ${packages.join(' and ') || 'none'}`, async () => {
      const resolveDir = fileURLToPath(new URL('../../lib', import.meta.url));
      const stdin = { contents: `export { ${name} } from './index.js'`, resolveDir };
      const { metafile } = await build({
        stdin,
        bundle: true,
        format: 'esm',
        write: false,
        metafile: true,
      });
      const files = Object.keys(Object.values(metafile.outputs)[0].inputs).join();
      assert.deepEqual(
        ['fflate', 'jsonc-parser'].filter((each) => files.includes(each)),
        packages,
      );
    });
  }
});
