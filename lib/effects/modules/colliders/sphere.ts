// distance = |p - center| - radius
import { optional } from 'valibot';
import type { Solid } from '../formulas.js';
import { number, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { BOUNDS, convexSolid, RESPONSE } from './common.js';

export const sphere = defineModule({
  type: 'sphere',
  about: 'A ball, or a round room.',
  options: {
    center: optional(triple('Its centre.'), [0, 0, 0]),
    radius: optional(number('Its radius.', { min: 0.001 }), 1),
    ...BOUNDS,
    ...RESPONSE,
  },
  build: ({ center, radius, bounds }): Solid =>
    convexSolid(
      (from, step) => {
        // The line is nearest to the centre at t = -(m · step) / |step|², with m = from - center.
        const m = from.sub(center);
        const squared = step.dot(step).max(1e-24);
        const middle = m.dot(step).neg().div(squared);
        // By Pythagoras, it is inside for √(radius² - nearest²) / |step| to each side of that.
        const nearest = m.add(step.scale(middle));
        const half = nearest
          .dot(nearest)
          .neg()
          .add(radius * radius)
          .max(0)
          .div(squared)
          .sqrt();
        return { enter: middle.sub(half), exit: middle.add(half) };
      },
      (point) => {
        const offset = point.sub(center);
        // The nudge gives the very centre a way out too.
        return {
          normal: offset.add([0, 1e-12, 0]).normalize(),
          distance: offset.length().sub(radius),
        };
      },
      bounds,
    ),
});
