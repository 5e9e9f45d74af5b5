// p = center + radius √r (u cos φ + w sin φ). Area grows as the square, hence the root.
import { optional } from 'valibot';
import type { Shape } from '../formulas.js';
import { amount, direction, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { aroundAxis } from './directions.js';

export const disc = defineModule({
  type: 'disc',
  about: 'Anywhere on a flat disc.',
  options: {
    radius: optional(amount('Its radius.', { min: 0 }), 1),
    center: optional(triple('Its centre.'), [0, 0, 0]),
    normal: optional(direction('The way that it faces.'), [0, 1, 0]),
  },
  build:
    ({ radius, center, normal }): Shape =>
    (random) =>
      aroundAxis(normal, random).scale(random().sqrt().mul(radius)).add(center),
});
