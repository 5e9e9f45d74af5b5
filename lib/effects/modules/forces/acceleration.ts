// a = value
import { toVector } from '../../../kernel/vector.js';
import type { Influence } from '../formulas.js';
import { triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { SPACE } from './common.js';

export const acceleration = defineModule({
  type: 'acceleration',
  about: 'The same everywhere, as gravity is.',
  options: { value: triple('Units a second, each second.'), ...SPACE },
  example: { value: [0, -9.8, 0] },
  build: ({ value }): Influence => ({ acceleration: () => toVector(value) }),
});
