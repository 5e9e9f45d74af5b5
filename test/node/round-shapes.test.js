// Each shape against the share of its area or volume that a region has.
import assert from 'node:assert/strict';
import { assertNear, describeOnCpu, living, once, share } from '../support/effect-tools.js';

const length = (...parts) => Math.hypot(...parts);
const fromAxis = ([x, , z]) => length(x, z);
/** A triangle of area 1/2 at z = 0, and one of area 2 at z = 1 that faces the other way. */
const TWO = { positions: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 1, 2, 0, 1] };

// A shape, what holds for all its points, and a region with its share.
// prettier-ignore
const SHAPES = [
  [{ type: 'disc', radius: 2, thickness: 0.5 }, (p) => fromAxis(p) > 0.999, (p) => fromAxis(p) < 1.5, 1.25 / 3],
  [{ type: 'disc', radius: { min: 1, max: 2 }, thickness: 0 }, (p) => fromAxis(p) > 0.999, (p) => fromAxis(p) < 1.5, 0.5],
  [{ type: 'disc', normal: [0, 0, 1], arc: { min: 0, max: Math.PI / 2 } }, ([x, y]) => x > -1e-5 && y > -1e-5, ([x, y]) => y < x * Math.tan(Math.PI / 8), 0.25],
  [{ type: 'sphere', radius: 2, thickness: 0.5 }, (p) => length(...p) > 0.999, (p) => length(...p) < 1.5, 2.375 / 7],
  [{ type: 'sphere', thickness: 0.99 }, (p) => length(...p) < 1.001, (p) => length(...p) < 0.5, 0.125],
  [{ type: 'sphere', direction: [1, 0, 0], angle: Math.PI / 2, shell: true }, ([x]) => x > -1e-5, ([x]) => x < 0.25, 0.25],
  [{ type: 'cylinder', height: 4 }, (p) => fromAxis(p) < 1.001 && Math.abs(p[1]) <= 2, (p) => fromAxis(p) < 0.5 && p[1] > 1, 1 / 16],
  // By Pappus, the outer half of a torus's surface has the share 1/2 + tube / (π radius).
  [{ type: 'torus', tube: 0.5, thickness: 0 }, (p) => Math.abs(length(fromAxis(p) - 1, p[1]) - 0.5) < 1e-4, (p) => fromAxis(p) > 1, 0.5 + 0.5 / Math.PI],
  [{ type: 'mesh', geometry: TWO }, ([x, y, z]) => x >= 0 && y >= 0 && x + y < 1.001 + z, ([, , z]) => z === 0, 0.2],
  [{ type: 'mesh', geometry: TWO }, ([, , z]) => z === 0 || z === 1, ([x, y, z]) => z === 1 && x + y < 1, 0.2],
];

describeOnCpu('Parts of round shapes, and meshes', (make) => {
  const born = (description, count = 20_000) => {
    const effect = make({ emit: once(count), life: 1, ...description });
    effect.update(0);
    return living(effect);
  };

  SHAPES.forEach(([position, holds, isInRegion, expected], i) => {
    it(`${position.type} (${i}) is even`, () => {
      const points = born({ position }).map((particle) => particle.position);
      assert.ok(points.every(holds));
      assertNear(share(points, isInRegion), expected, 0.012);
    });
  });

  it('steps go round evenly', () => {
    const position = {
      type: 'disc',
      normal: [0, 0, 1],
      thickness: 0,
      arc: { min: 0, max: 3 },
      steps: 3,
    };
    const angles = born({ position }, 5).map(({ position: [x, y] }) => Math.atan2(y, x));
    assertNear(angles, [0, 1, 2, 0, 1], 1e-4);
  });

  it("a normal velocity leaves a mesh's faces, and a tube's wall", () => {
    const velocity = { type: 'normal', speed: 2 };
    for (const one of born({ position: { type: 'mesh', geometry: TWO }, velocity }, 50)) {
      assertNear(one.velocity, [0, 0, one.position[2] ? -2 : 2], 1e-5);
    }
    for (const one of born({ position: { type: 'cylinder', thickness: 0 }, velocity }, 50)) {
      assertNear(one.velocity, [2 * one.position[0], 0, 2 * one.position[2]], 1e-5);
    }
  });

  it('a fan is flat, and even in angle', () => {
    const all = born({ velocity: { type: 'fan', angle: 1, speed: 3 } }).map((p) => p.velocity);
    const angles = all.map(([x, y]) => Math.atan2(-x, y));
    assert.ok(all.every((v) => v[2] === 0 && Math.abs(length(...v) - 3) < 1e-5));
    assertNear(
      [Math.min(...angles), Math.max(...angles), share(angles, (a) => a > 0.5)],
      [-1, 1, 0.25],
      0.012,
    );
  });

  it('a cone with a base leans outward in proportion', () => {
    const velocity = { type: 'cone', angle: 0.6, radius: 2 };
    for (const one of born({ position: { type: 'disc', radius: 2 }, velocity }, 50)) {
      const [x, , z] = one.position;
      const [r, lean] = [length(x, z), 0.3 * length(x, z)];
      assertNear(
        one.velocity,
        [(x / r) * Math.sin(lean), Math.cos(lean), (z / r) * Math.sin(lean)],
        1e-5,
      );
    }
  });
});
