// p = from + r (to - from)
import { toVector } from '../../../kernel/vector.js';
import type { Shape } from '../formulas.js';
import { triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';

export const line = defineModule({
  type: 'line',
  about: 'Anywhere on a straight line.',
  options: { from: triple('One end.'), to: triple('The other end.') },
  example: { from: [-1, 0, 0], to: [1, 0, 0] },
  build:
    ({ from, to }): Shape =>
    (random) =>
      toVector(from).mix(to, random()),
});
