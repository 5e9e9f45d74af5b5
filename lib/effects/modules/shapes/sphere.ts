// p = center + radius ∛r direction. Volume grows as the cube, hence the root.
import { optional } from 'valibot';
import type { Shape } from '../formulas.js';
import { amount, flag, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { anyDirection, cubeRootOfRandom } from './directions.js';

export const sphere = defineModule({
  type: 'sphere',
  about: 'Anywhere in a ball, or on its surface.',
  options: {
    radius: optional(amount('Its radius.', { min: 0 }), 1),
    center: optional(triple('Its centre.'), [0, 0, 0]),
    shell: optional(flag('On the surface only.'), false),
  },
  build:
    ({ radius, center, shell }): Shape =>
    (random) =>
      anyDirection(random)
        .scale(shell ? radius : cubeRootOfRandom(random).mul(radius))
        .add(center),
});
