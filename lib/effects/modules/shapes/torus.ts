// p = center + radius × outward + ρ (outward cos θ + axis sin θ): a disc, swept round the axis
import { optional } from 'valibot';
import { toVector } from '../../../kernel/vector.js';
import { amount, direction, range, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { pick, type Shape } from '../formulas.js';
import { aroundAxis } from './directions.js';
import { evenInDisc, ROUND } from './round.js';

export const torus = defineModule({
  type: 'torus',
  about: 'Anywhere in a doughnut, or on its surface.',
  options: {
    radius: optional(
      amount('From the centre to the middle of the tube.', { min: 0.000001, usual: [0.01, 5] }),
      1,
    ),
    tube: optional(range('The radius of the tube.', { min: 0, usual: [0, 1] }), 0.2),
    center: optional(triple('Its centre.'), [0, 0, 0]),
    axis: optional(direction('Its axis.'), [0, 1, 0]),
    ...ROUND,
  },
  build:
    ({ radius, tube, center, axis, thickness, ...sweep }): Shape =>
    (random) => {
      const outward = aroundAxis(axis, random, sweep);
      const rho = evenInDisc(thickness, random).mul(pick(tube, random));
      const angle = random().mul(2 * Math.PI);
      // The outer side is longer, by 1 + ρ cos θ / radius. So some of the inner go over to it.
      const crosses = random().lessThan(rho.mul(angle.cos()).div(radius).neg());
      const cosine = crosses.select(angle.cos().neg(), angle.cos());
      const normal = outward.scale(cosine).add(toVector(axis).scale(angle.sin()));
      return Object.assign(outward.scale(radius).add(normal.scale(rho)).add(center), { normal });
    },
});
