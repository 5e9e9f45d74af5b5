// p = (where the other forces take it) + path(age) - path(0)
import { optional } from 'valibot';
import type { ScalarLike } from '../../../kernel/scalar.js';
import { toVector, type Vector } from '../../../kernel/vector.js';
import type { Influence, Path } from '../formulas.js';
import { leaf, list, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { SPACE } from './common.js';

const formula = leaf<Path>(
  { kind: 'function', about: 'p(t) as a formula: (age, life) => vector.', legal: 'a function' },
  (value) => typeof value === 'function',
);

export const path = defineModule({
  type: 'path',
  about: 'Carries each particle along a path, from where it is born.',
  options: {
    points: optional(
      list(
        'A smooth curve goes through these, evenly timed over the life.',
        triple('A point.'),
        2,
        32,
      ),
    ),
    at: optional(formula),
    ...SPACE,
  },
  example: {
    points: [
      [0, 0, 0],
      [1, 1, 0],
      [0, 2, 0],
    ],
  },
  rule: [({ points, at }) => !points !== !at, 'given either points or at'],
  build: ({ points, at }): Influence => ({
    carry({ age, life, parameters }, h) {
      const path = points ? spline(points.map((point) => toVector(point))) : at!;
      const after = (seconds: ScalarLike): Vector =>
        toVector(path(age.add(seconds), life, parameters), 'the result of at');
      // v(t) ≈ (p(t + δ) - p(t - δ)) / 2δ. A much smaller δ would show float32's rounding.
      const delta = 1 / 128;
      const velocity = after(h.add(delta))
        .sub(after(h.sub(delta)))
        .over(2 * delta);
      return { shift: after(h).sub(after(0)), velocity };
    },
  }),
});

/** A Catmull-Rom spline, as a sum: each stretch adds the part of itself that has been travelled. */
function spline(points: Vector[]): Path {
  const last = points.length - 1;
  // The tangent at a point is the slope between its neighbours.
  const tangent = (i: number): Vector => {
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, last)];
    return points[after].sub(points[before]).over(after - before);
  };
  return (age, life) => {
    const progress = age.div(life).mul(last);
    let sum = points[0];
    for (let i = 0; i < last; i++) {
      // The first and last stretches run on past their ends, so that the velocity there is right.
      const t = progress.sub(i).clamp(i === 0 ? -1 : 0, i === last - 1 ? 2 : 1);
      // m₀ t + (3d - 2m₀ - m₁) t² + (m₀ + m₁ - 2d) t³, for tangents m and a stretch d
      const term = (d: number, m0: number, m1: number): Vector =>
        points[i + 1]
          .sub(points[i])
          .scale(d)
          .add(tangent(i).scale(m0))
          .add(tangent(i + 1).scale(m1));
      const cubic = term(-2, 1, 1)
        .scale(t)
        .add(term(3, -2, -1));
      sum = sum.add(
        cubic
          .scale(t)
          .add(term(0, 1, 0))
          .scale(t),
      );
    }
    return sum;
  };
}
