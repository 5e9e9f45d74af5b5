// Mocha loads this first. A system without a seed draws one from Math.random, and so do the peers
// that we compare with. Seeding it for each test makes a run in Node repeat exactly.
import { createRandom } from '../../lib/core/random.js';

export const mochaHooks = {
  beforeEach() {
    Math.random = createRandom(this.currentTest.fullTitle());
  },
};
