import { optional } from 'valibot';
import { amount, choice } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { build, SORT, SURFACE, texture } from './common.js';

export const streak = defineModule({
  type: 'streak',
  about: 'A line of even width on the screen.',
  options: {
    along: optional(
      choice('From p - length × v to p, or from p to p + length × the constant acceleration.', [
        'velocity',
        'acceleration',
      ]),
      'velocity',
    ),
    length: optional(
      amount('Multiplies the velocity or the acceleration.', { min: 0, usual: [0, 0.5] }),
      0.07,
    ),
    width: optional(varying('In pixels.', { min: 0 }), 1),
    ...SURFACE,
    texture: optional(texture, 'square'),
    ...SORT,
  },
  build,
});
