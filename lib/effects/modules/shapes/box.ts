// p = min + r (max - min), with an r for each axis
import { toVector } from '../../../kernel/vector.js';
import { pick, type Shape } from '../formulas.js';
import { CORNERS, IN_ORDER, onEveryAxis } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';

export const box = defineModule({
  type: 'box',
  about: 'Anywhere in a box along the axes. It may be flat.',
  options: CORNERS,
  example: { min: [-1, 0, -1], max: [1, 1, 1] },
  rule: [(corners) => onEveryAxis(corners, (min, max) => min <= max), IN_ORDER],
  build:
    ({ min, max }): Shape =>
    (random) =>
      // A flat axis takes no random number.
      toVector(min).zip(max, (low, high) =>
        pick({ min: low.known ?? low, max: high.known ?? high }, random),
      ),
});
