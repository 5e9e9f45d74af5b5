// p = min + r (max - min), with an r for each axis
import { vector } from '../../../kernel/vector.js';
import { pick, type Shape } from '../formulas.js';
import { CORNERS, IN_ORDER, inOrder } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';

export const box = defineModule({
  type: 'box',
  about: 'Anywhere in a box along the axes. It may be flat.',
  options: CORNERS,
  example: { min: [-1, 0, -1], max: [1, 1, 1] },
  rule: [inOrder, IN_ORDER],
  build:
    ({ min, max }): Shape =>
    (random) => {
      const [x, y, z] = min.map((_, axis) => pick({ min: min[axis], max: max[axis] }, random));
      return vector(x, y, z);
    },
});
