// p = a + u (b - a) + v (c - a), in a triangle that is picked with a chance in proportion to its area
import { vec3 } from 'gl-matrix';
import { hash, type Integer } from '../../../kernel/integer.js';
import type { Scalar } from '../../../kernel/scalar.js';
import { lookUp, search } from '../../../kernel/table.js';
import type { Vector } from '../../../kernel/vector.js';
import type { Geometry } from '../../../render/looks/look.js';
import { geometry, isWhole, TETRAHEDRON } from '../../schema/geometry.js';
import { defineModule } from '../../schema/module.js';
import type { Shape } from '../formulas.js';

export const mesh = defineModule({
  type: 'mesh',
  about:
    'Anywhere on your own triangles, evenly by area. Each faces the side that sees it anticlockwise.',
  options: { geometry },
  example: { geometry: TETRAHEDRON },
  rule: [
    ({ geometry }) => isWhole(geometry),
    'given a geometry of whole triangles, with indices in range',
  ],
  build({ geometry }): Shape {
    const { count, data } = tabulate(geometry);
    // Kernels are shared by their text, so the table's name must tell what it holds.
    const bits = new Int32Array(data.buffer);
    const name = `mesh${[1, 2].map((salt) => bits.reduce((sum, word) => hash(sum ^ word) + salt, salt) >>> 0).join('x')}`;
    const row = (triangle: Integer, i: number): [Vector, Scalar] =>
      lookUp(name, triangle.mul(3).add(i), data);
    return (random) => {
      const triangle = search(count, (one) => row(one, 0)[1], random());
      const [[a], [ab], [ac]] = [0, 1, 2].map((i) => row(triangle, i));
      // Half of a parallelogram is the triangle, and the other half is folded onto it.
      const [u, v] = [random(), random()];
      const isBeyond = u.add(v).greaterThan(1);
      const [s, t] = [u, v].map((share) => isBeyond.select(share.neg().add(1), share));
      return Object.assign(a.add(ab.scale(s)).add(ac.scale(t)), {
        normal: ab.cross(ac).normalize(),
      });
    };
  },
});

/** Three rows for each triangle: a, with the share of the area before it; b - a; and c - a. */
function tabulate({ positions, indices }: Geometry): { count: number; data: Float32Array } {
  const count = (indices?.length ?? positions.length / 3) / 3;
  // A power of two fills a texture.
  const data = new Float32Array(4 * 2 ** Math.ceil(Math.log2(3 * count)));
  const before = [0];
  for (let i = 0; i < count; i++) {
    const corners = [0, 1, 2].map((n) => 3 * (indices?.[3 * i + n] ?? 3 * i + n));
    const [a, b, c] = corners.map((at) => positions.slice(at, at + 3));
    [a, vec3.sub(b, b, a), vec3.sub(c, c, a)].forEach((row, n) => data.set(row, 12 * i + 4 * n));
    // area = |(b - a) × (c - a)| / 2
    before.push(before[i] + vec3.length(vec3.cross(a, b, c)));
  }
  for (let i = 0; i < count; i++) data[12 * i + 3] = before[i] / (before[count] || 1);
  return { count, data };
}
