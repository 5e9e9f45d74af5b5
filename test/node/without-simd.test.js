import assert from 'node:assert/strict';
import { Effect, effects } from '../../lib/index.js';
import { assertNear, difference, play } from '../support/effect-tools.js';

describe('A device without WebAssembly SIMD', () => {
  const real = Object.getOwnPropertyDescriptor(globalThis, 'WebAssembly');
  const replace = (parts) => Object.setPrototypeOf(parts, real.value);
  const failing = (Kind) =>
    function () {
      throw new Kind('Not on this device');
    };
  const DEVICES = {
    'no SIMD': replace({ validate: () => false }),
    'no WebAssembly': undefined,
    'WebAssembly that the page forbids': replace({ Module: failing(WebAssembly.CompileError) }),
  };

  for (const [name, value] of Object.entries(DEVICES)) {
    it(`runs the same particles on js, given ${name}`, () => {
      // Such a page has compiled nothing before, so the description is one of this test's own.
      const fire = { ...effects.fire, position: { type: 'point', value: [name.length, 0.1, 0] } };
      let all;
      Object.defineProperty(globalThis, 'WebAssembly', { ...real, value });
      try {
        const backends = [undefined, 'simd', 'gpu'];
        all = backends.map((backend) => play(new Effect(fire, { backend, seed: 1 }), 1));
      } finally {
        Object.defineProperty(globalThis, 'WebAssembly', real);
      }
      const simd = play(new Effect(fire, { seed: 1 }), 1);
      assert.equal(simd.backend, 'simd');
      for (const effect of all) {
        const { count, sameIds, position } = difference(effect, simd);
        assert.deepEqual([effect.backend, count, sameIds], ['js', 200, true]);
        assertNear(position, 0, 1e-4);
      }
    });
  }
});
