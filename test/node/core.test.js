import assert from 'node:assert/strict';
import fc from 'fast-check';
import { mat4, vec3 } from 'gl-matrix';
import { BoundingBox, Camera, createRandom, randomFloat, randomVector } from '../../lib/index.js';
import { assertNear, share } from '../support/effect-tools.js';
import { BOX, scripted } from '../support/system-tools.js';

const near = (actual, expected) => assertNear([...actual], [...expected], 1e-4);

describe('Camera', () => {
  it('starts at the origin, looking along -z', () => {
    near(new Camera().view, mat4.create());
    near(new Camera().look, [0, 0, -1]);
  });

  it('turns left and up by the right-hand rule, then walks and strafes', () => {
    const camera = new Camera({ position: [1, 2, 3] });
    camera.yaw(Math.PI / 2);
    camera.walk(2);
    camera.strafe(5);
    near(camera.position, [-1, 2, -2]);
    camera.pitch(Math.PI / 6);
    near(camera.look, [-Math.sqrt(3) / 2, 0.5, 0]);
  });

  it('stops at straight up, and can look straight down', () => {
    const camera = new Camera();
    camera.pitch(3);
    near([...camera.look, ...camera.up], [0, 1, 0, 0, 0, 1]);
    camera.lookAt([0, -4, 0]);
    near([...camera.look, ...camera.right], [0, -1, 0, 1, 0, 0]);
  });

  it("has gl-matrix's view of its target", () => {
    const [position, target] = [[3, 4, 5], [-1, 0, 2]]; // prettier-ignore
    near(new Camera({ position, target }).view, mat4.lookAt([], position, target, [0, 1, 0]));
  });

  it('stays level and square after any moves', () => {
    const amount = fc.double({ min: -4, max: 4, noNaN: true });
    const moves = fc.array(fc.tuple(fc.constantFrom('walk', 'strafe', 'yaw', 'pitch'), amount));
    const holds = (list) => {
      const camera = new Camera();
      for (const [move, by] of list) camera[move](by);
      const { position, look, right, view } = camera;
      near([right[1], mat4.determinant(view)], [0, 1]);
      near(vec3.transformMat4([], vec3.add([], position, look), view), [0, 0, -1]);
    };
    fc.assert(fc.property(moves, holds), { seed: 1 });
  });

  it('projects the corners of its frustum to those of clip space', () => {
    const { projection } = new Camera({ fov: Math.PI / 2, aspect: 2, near: 1, far: 10 });
    near(vec3.transformMat4([], [2, 1, -1], projection), [1, 1, -1]);
    near(vec3.transformMat4([], [-20, -10, -10], projection), [-1, -1, 1]);
  });

  it('refuses a bad move, and stays as it was', () => {
    const camera = new Camera({ position: [1, 2, 3], target: [0, 0, 0] });
    const before = [...camera.view, ...camera.projection];
    for (const move of ['walk', 'strafe', 'yaw', 'pitch']) {
      assert.throws(
        () => camera[move](NaN),
        /(distance|angle) must be a finite number, but is NaN/,
      );
    }
    assert.throws(() => camera.lookAt([1, 2, 3]), /target must be away from/);
    assert.throws(() => (camera.aspect = 0), /aspect must be .* above 0, but is 0/);
    assert.deepEqual([...camera.view, ...camera.projection], before);
  });
});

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
});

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
});

describe('A bad argument to the core', () => {
  for (const [call, message] of [
    [() => new Camera({ postion: [0, 0, 0] }), /no key "postion"\. Did you mean "position"/],
    [() => new Camera({ position: [0, 0] }), /position must be 3 finite numbers, but is \[0, 0\]/],
    [() => new Camera({ fov: 45 }), /fov must be in radians, below π, but is 45/],
    [() => new Camera({ near: 5, far: 1 }), /far must be above near, 5, but is 1/],
    [() => new BoundingBox([0, 2, 0], [1, 1, 1]), /min must be at most max.* is \[0, 2, 0\]/],
    [() => new BoundingBox([0, 0, 0], [1, NaN, 1]), /max must be 3 finite numbers/],
    [() => createRandom({}), /seed must be a string or a number/],
    [() => randomFloat(0, 1), /random must be a function, but is 0/],
    [() => randomFloat(Math.random, 0, NaN), /high must be a finite number/],
    [() => randomVector(Math.random, [], 0, 1), /min must be 3 finite numbers/],
  ]) {
    it(`is refused: ${message.source}`, () => assert.throws(call, message));
  }
});
