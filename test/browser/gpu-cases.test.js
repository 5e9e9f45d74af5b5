import assert from 'node:assert/strict';
import { REAL_CASES } from '../support/real-cases.js';
import { inPage } from './harness.js';

describe('Cases from real use, on gpu', () => {
  for (const name of Object.keys(REAL_CASES)) {
    it(name, async () => {
      const backends = await inPage(({ Effect, REAL_CASES, stage }, name) => {
        const { device } = stage();
        const made = [];
        REAL_CASES[name]((description, options) => {
          made.push(new Effect(description, { backend: 'gpu', seed: 'test', ...options }));
          made.at(-1).init(device);
          return made.at(-1);
        });
        return made.map(({ backend }) => backend);
      }, name);
      assert.deepEqual(new Set(backends), new Set(['gpu']));
    });
  }
});
