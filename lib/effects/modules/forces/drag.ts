// a = amount (wind - v) = amount wind - amount v
import { optional } from 'valibot';
import { toVector } from '../../../kernel/vector.js';
import { type Influence, vary } from '../formulas.js';
import { triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { SPACE } from './common.js';

export const drag = defineModule({
  type: 'drag',
  about: 'Brings particles to the speed of the air.',
  options: {
    amount: optional(
      varying('The gap to the wind shrinks by a factor of e this often a second.', {
        min: 0,
        max: 10000,
        usual: [0, 10],
      }),
      1,
    ),
    wind: optional(triple('The velocity of the air, in units a second.'), [0, 0, 0]),
    ...SPACE,
  },
  // The second term is handed over on its own, so that the step can solve it and never overshoot.
  build: ({ amount, wind }): Influence => ({
    acceleration: (particle) => toVector(wind).scale(vary(amount, particle)),
    drag: (particle) => vary(amount, particle),
  }),
});
