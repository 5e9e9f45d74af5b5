import assert from 'node:assert/strict';
import fc from 'fast-check';
import { mat4, vec3 } from 'gl-matrix';
import { Camera } from '../../lib/index.js';
import { assertNear } from '../support/effect-tools.js';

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

  for (const [call, message] of [
    [() => new Camera({ postion: [0, 0, 0] }), /no key "postion"\. Did you mean "position"/],
    [() => new Camera({ position: [0, 0] }), /position must be 3 finite numbers, but is \[0, 0\]/],
    [() => new Camera({ fov: 45 }), /fov must be in radians, below π, but is 45/],
    [() => new Camera({ near: 5, far: 1 }), /far must be above near, 5, but is 1/],
  ]) {
    it(`refuses: ${message.source}`, () => assert.throws(call, message));
  }
});

describe("A camera's ray", () => {
  const canvas = { getBoundingClientRect: () => ({ left: 10, top: 20, width: 400, height: 200 }) };

  it('leads to points that are drawn under the pointer', () => {
    const camera = new Camera({ position: [1, 2, 3], target: [5, -1, 0] });
    const { origin, direction } = camera.ray({ clientX: 310, clientY: 45 }, canvas);
    camera.aspect = 2;
    const point = vec3.scaleAndAdd([], origin, direction, 7);
    assertNear([vec3.distance(point, camera.position)], [7], 1e-5);
    for (const matrix of [camera.view, camera.projection]) vec3.transformMat4(point, point, matrix);
    assertNear(point.slice(0, 2), [0.5, 0.75], 1e-5);
    assertNear([...camera.ray(0.5, 0.75).direction], [...direction], 1e-6);
  });

  it('is refused without a place', () => {
    assert.throws(() => new Camera().ray(0), /y must be a finite number/);
    assert.throws(() => new Camera().ray({}, canvas), /pointer.clientX must be/);
    assert.throws(() => new Camera().ray({ clientX: 0, clientY: 0 }), /canvas must be/);
  });
});
