import assert from 'node:assert/strict';
import { Snow } from '../../lib/index.js';
import { BOX, listed } from '../support/system-tools.js';

describe('An attribute on loan', () => {
  const create = () => new Snow(BOX, 3, { random: () => 0.5 });

  it('may have its vectors swapped, or replaced by arrays that then stay as they are', () => {
    const snow = create();
    const [before] = listed(snow);
    const red = Object.freeze([1, 0, 0, 1]);
    snow.particles.forEach((flake) => {
      [flake.position, flake.velocity] = [flake.velocity, flake.position];
      flake.colorFade = flake.color;
      flake.color = red;
    });
    const { position, velocity, color } = before;
    const after = {
      ...before,
      position: velocity,
      velocity: position,
      colorFade: color,
      color: red,
    };
    assert.deepEqual(listed(snow), [after, after, after]);
  });

  const mistakes = [
    [(list) => list.forEach((p) => (p.color = [1, 0, 0])), /color must be 4 finite numbers/],
    [(list) => list.forEach((p) => (p.lifetime = 1)), /Did you mean "lifeTime"/],
    [(list) => list.forEach(() => list.move(1)), /after the loop/],
    [(list) => list.move(1, 1.5), /first must be a whole number from 0 to 3, but is 1.5/],
    [(list) => list.age(1, NaN), /first must be .* but is NaN/],
    [(list) => list.forEachOutside({}, () => {}), /must be a BoundingBox/],
    [(list) => list.forEachOutside(BOX), /visit must be a function/],
  ];
  for (const [mistake, message] of mistakes) {
    it(`is refused with ${message}, and the list goes on as it was`, () => {
      const snow = create();
      const before = listed(snow);
      assert.throws(() => mistake(snow.particles), message);
      snow.addParticle();
      snow.update(0);
      assert.deepEqual(listed(snow), [...before, before[0]]);
    });
  }
});
