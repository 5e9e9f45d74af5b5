import assert from 'node:assert/strict';
import { BoundingBox } from '../../lib/index.js';
import { BOX } from '../support/system-tools.js';

describe('BoundingBox', () => {
  it('includes its faces, and nothing beyond any of them', () => {
    for (const axis of [0, 1, 2]) {
      const isInside = (x) => BOX.isPointInside([0, 0, 0].with(axis, x));
      assert.deepEqual([-10, 0, 10].map(isInside), [true, true, true]);
      assert.deepEqual([-10.001, 10.001, NaN].map(isInside), [false, false, false]);
    }
  });

  it('includes a face that a float32 cannot hold exactly, and may be flat', () => {
    assert.ok(new BoundingBox([0.1, 0.7, 0], [0.1, 0.7, 1]).isPointInside([0.1, 0.7, 0]));
  });

  it('copies its corners', () => {
    const max = [1, 1, 1];
    const box = new BoundingBox([0, 0, 0], max);
    max[0] = 5;
    assert.deepEqual([...box.max], [1, 1, 1]);
  });

  for (const [call, message] of [
    [() => new BoundingBox([0, 2, 0], [1, 1, 1]), /min must be at most max.* is \[0, 2, 0\]/],
    [() => new BoundingBox({ x: 0, toArray() {} }, [1, 1, 1]), /min must be.*Pass its toArray/],
    [() => new BoundingBox([0, 0, 0], [1, NaN, 1]), /max must be 3 finite numbers/],
  ]) {
    it(`refuses: ${message.source}`, () => assert.throws(call, message));
  }
});
