// distance = |p - center| - radius
import { optional } from 'valibot';
import { scalar } from '../../../kernel/scalar.js';
import type { Solid } from '../formulas.js';
import { amount, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { BOUNDS, RESPONSE } from './common.js';

export const sphere = defineModule({
  type: 'sphere',
  about: 'A ball, or a round room.',
  options: {
    center: optional(triple('Its centre.'), [0, 0, 0]),
    radius: optional(amount('Its radius.', { min: 0.001 }), 1),
    ...BOUNDS,
    ...RESPONSE,
  },
  build: ({ center, radius, bounds }): Solid => ({
    faces(start, shift) {
      const offset = start.sub(center).add(shift);
      const length = offset.length();
      // The nudge gives the very centre a way out too.
      const normal = offset.add([0, 1e-12, 0]).normalize();
      const distance = length.sub(radius);
      const curvature = scalar(1).div(length.max(scalar(radius).mul(1e-6)));
      if (bounds) {
        return [{ normal: normal.scale(-1), distance: distance.neg(), curvature: curvature.neg() }];
      }
      // From afar a small ball is lost in rounding, so its tangent plane is aimed at first.
      return [{ normal, distance, curvature: distance.lessThan(radius).select(curvature, 0) }];
    },
    surrounds: bounds,
    size: radius,
  }),
});
