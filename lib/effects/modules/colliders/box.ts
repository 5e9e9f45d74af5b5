// distance = the greatest of |p - center| - half, over the three axes
import { toVector, vector } from '../../../kernel/vector.js';
import type { Solid } from '../formulas.js';
import { CORNERS } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { BOUNDS, convexSolid, RESPONSE } from './common.js';

export const box = defineModule({
  type: 'box',
  about: 'A block along the axes, or a room.',
  options: { ...CORNERS, ...BOUNDS, ...RESPONSE },
  example: { min: [-1, -1, -1], max: [1, 0, 1] },
  rule: [
    ({ min, max }) => min.every((least, axis) => least < max[axis]),
    'such that min is below max',
  ],
  build: ({ min, max, bounds }): Solid =>
    convexSolid(
      (from, step) => {
        // The line is in the box while it is between each of the three pairs of faces.
        const safeStep = step.map((part) => part.abs().lessThan(1e-18).select(1e-18, part));
        const [a, b] = [min, max].map((face) =>
          toVector(face)
            .sub(from)
            .zip(safeStep, (d, s) => d.div(s)),
        );
        const first = a.zip(b, (p, q) => p.min(q));
        const last = a.zip(b, (p, q) => p.max(q));
        return { enter: first.x.max(first.y).max(first.z), exit: last.x.min(last.y).min(last.z) };
      },
      (point) => {
        const offset = point.sub(min.map((least, axis) => (least + max[axis]) / 2));
        const out = offset
          .map((part) => part.abs())
          .sub(min.map((least, axis) => (max[axis] - least) / 2));
        const sign = offset.map((part) => part.lessThan(0).select(-1, 1));
        const normal = vector(0, sign.y, 0)
          .unless(out.x.greaterThan(out.y), vector(sign.x, 0, 0))
          .unless(out.z.greaterThan(out.x.max(out.y)), vector(0, 0, sign.z));
        return { normal, distance: out.x.max(out.y).max(out.z) };
      },
      bounds,
    ),
});
