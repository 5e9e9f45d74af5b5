// v = speed × a unit vector × scale
import { optional } from 'valibot';
import { type Launch, pick } from '../formulas.js';
import { range, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { anyDirection } from '../shapes/directions.js';

export const sphere = defineModule({
  type: 'sphere',
  about: 'Any direction, evenly by solid angle.',
  options: {
    speed: optional(range('Units a second.', { usual: [0, 20] }), 1),
    scale: optional(triple('Stretches the velocity along x, y and z.'), [1, 1, 1]),
  },
  build:
    ({ speed, scale }): Launch =>
    (random) =>
      anyDirection(random).mul(scale).scale(pick(speed, random).named('speed')),
});
