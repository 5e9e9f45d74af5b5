import assert from 'node:assert/strict';
import { CASE_TABLES } from '../support/case-tables.js';
import { inPage } from './harness.js';

function runOnGpu({ Effect, CASE_TABLES, stage }, title, name) {
  const { device } = stage();
  const backends = [];
  CASE_TABLES[title][name]((description, options) => {
    const effect = new Effect(description, { backend: 'gpu', seed: 'test', ...options });
    effect.init(device);
    backends.push(effect.backend);
    return effect;
  });
  return backends;
}

for (const [title, cases] of Object.entries(CASE_TABLES)) {
  describe(`${title}, on gpu`, () => {
    for (const name of Object.keys(cases)) {
      it(name, async () => {
        assert.deepEqual(new Set(await inPage(runOnGpu, title, name)), new Set(['gpu']));
      });
    }
  });
}
