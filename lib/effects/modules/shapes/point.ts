import { optional } from 'valibot';
import { toVector } from '../../../kernel/vector.js';
import type { Shape } from '../formulas.js';
import { triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';

export const point = defineModule({
  type: 'point',
  about: 'The same vector for every particle.',
  options: { value: optional(triple('The vector.'), [0, 0, 0]) },
  build:
    ({ value }): Shape =>
    () =>
      toVector(value),
});
