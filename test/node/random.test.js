import assert from 'node:assert/strict';
import { createRandom, randomFloat, randomVector } from '../../lib/index.js';
import { assertNear, share } from '../support/effect-tools.js';
import { scripted } from '../support/system-tools.js';

describe('The random helpers', () => {
  it("repeat with a seed, as in seedrandom's own manual, and differ without one", () => {
    assert.equal(createRandom('hello.')(), 0.4783254903741181);
    assert.notEqual(createRandom(1)(), createRandom(2)());
    assert.notEqual(createRandom()(), createRandom()());
  });

  it('are even over [0, 1)', () => {
    const numbers = Array.from({ length: 50_000 }, createRandom(7));
    assert.ok(numbers.every((r) => r >= 0 && r < 1));
    for (const x of [0.1, 0.5, 0.9]) assertNear(share(numbers, (r) => r < x), x, 0.01); // prettier-ignore
  });

  it('give low + r (high - low), and low without a draw when low ≥ high', () => {
    assert.equal(randomFloat(scripted(0.25), 2, 10), 4);
    assert.deepEqual([randomFloat(scripted(), 3, 3), randomFloat(scripted(), 3, 1)], [3, 3]);
  });

  it('draw x, y, z in that order, and nothing for a flat axis', () => {
    assert.deepEqual(randomVector(scripted(0, 0.25, 0.5), [], [0, 0, 0], [4, 4, 4]), [0, 1, 2]);
    assert.deepEqual(randomVector(scripted(0.25, 0.5), [], [0, 7, 0], [4, 7, 4]), [1, 7, 2]);
  });

  for (const [call, message] of [
    [() => createRandom({}), /seed must be a string or a number/],
    [() => randomFloat(0, 1), /random must be a function, but is 0/],
    [() => randomFloat(Math.random, 0, NaN), /high must be a finite number/],
    [() => randomVector(Math.random, [], 0, 1), /min must be 3 finite numbers/],
  ]) {
    it(`refuses: ${message.source}`, () => assert.throws(call, message));
  }
});
