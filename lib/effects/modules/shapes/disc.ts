// p = center + radius √r (u cos φ + w sin φ). Area grows as the square, hence the root.
import { optional } from 'valibot';
import { toVector } from '../../../kernel/vector.js';
import { direction, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { pick, type Shape } from '../formulas.js';
import { aroundAxis } from './directions.js';
import { evenInDisc, RADIUS, ROUND } from './round.js';

export const disc = defineModule({
  type: 'disc',
  about: 'Anywhere on a flat disc, a ring or an arc.',
  options: {
    ...RADIUS,
    center: optional(triple('Its centre.'), [0, 0, 0]),
    normal: optional(direction('The way that it faces.'), [0, 1, 0]),
    ...ROUND,
  },
  build:
    ({ radius, center, normal, thickness, ...sweep }): Shape =>
    (random) => {
      const outward = aroundAxis(normal, random, sweep);
      const distance = evenInDisc(thickness, random).mul(pick(radius, random));
      return Object.assign(outward.scale(distance).add(center), { normal: toVector(normal) });
    },
});
