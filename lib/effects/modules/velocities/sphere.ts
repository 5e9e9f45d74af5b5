// v = speed × a unit vector × a share of the radius × scale
import { optional } from 'valibot';
import { type Launch, pick } from '../formulas.js';
import { amount, range, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { anyDirection } from '../shapes/directions.js';
import { evenInBall } from '../shapes/round.js';

export const sphere = defineModule({
  type: 'sphere',
  about: 'Any direction, evenly by solid angle.',
  options: {
    speed: optional(range('Units a second.', { usual: [0, 20] }), 1),
    scale: optional(triple('Stretches the velocity along x, y and z.'), [1, 1, 1]),
    thickness: optional(
      amount('At 1 the velocities fill a ball evenly, and not only its surface.', {
        min: 0,
        max: 1,
        example: 1,
      }),
    ),
  },
  build:
    ({ speed, scale, thickness = 0 }): Launch =>
    (random) =>
      anyDirection(random)
        .mul(scale)
        .scale(pick(speed, random).mul(evenInBall(thickness, random)).named('speed')),
});
