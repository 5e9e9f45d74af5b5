// d|v|/dt = -damping (|v| - speed), while |v| is above the speed
import { optional } from 'valibot';
import { amount } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { type Influence, vary } from '../formulas.js';
import { SPACE } from './common.js';

export const speedLimit = defineModule({
  type: 'speedLimit',
  about: 'Brakes particles that are faster than a limit.',
  options: {
    speed: optional(varying('The limit, in units a second.', { min: 0, usual: [0, 20] }), 1),
    damping: optional(
      amount(
        'The excess shrinks by a factor of e this often a second. Default: it is cut at once.',
        {
          min: 0,
          max: 10000,
          usual: [0, 20],
          example: 5,
        },
      ),
    ),
    ...SPACE,
  },
  build: ({ speed, damping }): Influence => ({
    limit: (particle) => ({ speed: vary(speed, particle), damping }),
  }),
});
