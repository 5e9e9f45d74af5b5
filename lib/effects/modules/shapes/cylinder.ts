// p = a point of a disc + (r - ½) height × axis
import { optional } from 'valibot';
import { toVector } from '../../../kernel/vector.js';
import { amount, direction, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { pick, type Shape } from '../formulas.js';
import { aroundAxis } from './directions.js';
import { evenInDisc, RADIUS, ROUND } from './round.js';

export const cylinder = defineModule({
  type: 'cylinder',
  about: 'Anywhere in a cylinder or a tube.',
  options: {
    ...RADIUS,
    height: optional(amount('Its length along the axis.', { min: 0 }), 1),
    center: optional(triple('Its centre.'), [0, 0, 0]),
    axis: optional(direction('Its axis.'), [0, 1, 0]),
    ...ROUND,
  },
  build:
    ({ radius, height, center, axis, thickness, ...sweep }): Shape =>
    (random) => {
      const normal = aroundAxis(axis, random, sweep);
      const across = normal.scale(evenInDisc(thickness, random).mul(pick(radius, random)));
      const along = toVector(axis).scale(random().sub(0.5).mul(height));
      return Object.assign(across.add(along).add(center), { normal });
    },
});
