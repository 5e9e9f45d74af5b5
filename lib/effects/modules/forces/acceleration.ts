// a = strength × value
import { optional } from 'valibot';
import { toVector } from '../../../kernel/vector.js';
import { type Influence, vary } from '../formulas.js';
import { triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { SPACE } from './common.js';

export const acceleration = defineModule({
  type: 'acceleration',
  about: 'The same everywhere, as gravity is.',
  options: {
    value: triple('Units a second, each second.'),
    strength: optional(varying('Multiplies it.', { usual: [-2, 2], example: 1 })),
    ...SPACE,
  },
  example: { value: [0, -9.8, 0] },
  build: ({ value, strength }): Influence => ({
    acceleration: (particle) => toVector(value).scale(strength ? vary(strength, particle) : 1),
  }),
});
