// The promise that a stored effect keeps its particles. The expected values are a release's own.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parseEffect } from '../../lib/index.js';
import { assertNear, describeOnCpu } from '../support/effect-tools.js';
import { sampleParticles, SEED } from '../support/stored-particles.js';

const fixture = (name) =>
  readFileSync(new URL(`../fixtures/effects/${name}`, import.meta.url), 'utf8');
const STORED = fixture('particles.jsonl').trim().split('\n').map(JSON.parse);

describeOnCpu('A file of version 1', (make) => {
  for (const { name, file, kinds } of STORED) {
    it(`keeps its particles: ${name}`, () => {
      const description = parseEffect(
        typeof file === 'string' ? fixture(file) : JSON.stringify(file),
      );
      // That release met a collider along the chord of each step, and not along the true path.
      const tolerance = description.colliders ? 0.01 : 1e-4;
      sampleParticles(make(description, { seed: SEED })).forEach(({ count, rows }, i) => {
        assert.equal(count, kinds[i].count);
        rows.forEach((row, n) => assertNear(row, kinds[i].rows[n], tolerance));
      });
    });
  }
});
