import assert from 'node:assert/strict';
import { vec3 } from 'gl-matrix';
import { Camera } from '../../lib/index.js';
import { SpriteVertices } from '../../lib/render/sprite-vertices.js';
import { assertNear } from '../support/effect-tools.js';
import { Jet, listed } from '../support/system-tools.js';

const xs = (system) => listed(system).map(({ position }) => position[0]);

describe("A PSystem's motion", () => {
  it('keeps the amplitude of a spring with step, and not with move', () => {
    const amplitude = (method) => {
      const jet = new Jet({ position: [1, 0, 0] });
      jet.addParticle();
      let most = 0;
      for (let frame = 0; frame < 1800; frame++) {
        jet.particles.forEach((p) => {
          p.acceleration[0] = -40 * p.position[0];
          if (frame > 1700) most = Math.max(most, Math.abs(p.position[0]));
        });
        jet.particles[method](1 / 60);
      }
      return most;
    };
    assertNear([amplitude('step')], [1], 0.01);
    assert.ok(amplitude('move') > 100);
  });

  for (const [x, dt, count] of [
    [1e4, 1 / 144, 1],
    [500, 1 / 14400, 1],
    [1e4, 1 / 144, 1100],
  ]) {
    it(`takes the last of ${count} at x = ${x} along at speed 0.05, in steps of ${dt.toPrecision(2)} s`, () => {
      const jet = new Jet({}, { origin: [x, 0, 0] });
      for (let i = 1; i < count; i++) jet.addParticle();
      jet.addParticle({ velocity: [0.05, 0, 0] });
      for (let frame = 0; frame < Math.round(10 / dt); frame++) jet.particles.move(dt);
      assertNear([xs(jet).at(-1) - x], [0.5], count > 1 ? 0.006 : 0.001);
      jet.particles.set(count - 1, { position: [0, 0, 0], velocity: [0, 0, 0] });
      jet.particles.move(dt);
      assert.equal(xs(jet).at(-1), 0);
    });
  }

  it("spreads births along the origin's way, but not over a jump", () => {
    const jet = new Jet({}, { emitRate: 4 });
    for (const [x, dt] of [
      [10, 0.5],
      [18, 1],
      [50, 0],
      [52, 0.5],
    ]) {
      jet.origin[0] = x;
      jet.update(dt);
      assert.equal(jet.origin[0], x);
    }
    assert.deepEqual(xs(jet), [10, 10, 12, 14, 16, 18, 51, 52]);
  });
});

describe('Sorted sprites', () => {
  it('are the living, from far to near', () => {
    const camera = new Camera({ position: [1, 2, 3], target: [5, -1, 0] });
    const jet = new Jet(({ random, resets }) => ({
      position: [0, 0, 0].map(() => 20 * random() - 10),
      size: resets,
      isAlive: resets % 3 > 0,
    }));
    for (let i = 0; i < 300; i++) jet.addParticle();
    const vertices = new SpriteVertices(jet.particles.columns);
    const floats = new Float32Array(5 * 300);
    vertices.begin(camera.view);
    assert.equal(vertices.write(new Int32Array(floats.buffer), floats, 300), 200);
    const depth = ({ position }) => vec3.dot(position, camera.look);
    const expected = listed(jet)
      .filter((p) => p.isAlive)
      .sort((a, b) => depth(b) - depth(a));
    assert.deepEqual(
      expected.map((_, i) => floats[5 * i + 4]),
      expected.map(({ size }) => size),
    );
  });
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
