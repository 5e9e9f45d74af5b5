// v = speed × a unit vector within the cone
import { optional } from 'valibot';
import { type Launch, pick } from '../formulas.js';
import { amount, direction, range } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { withinCone } from '../shapes/directions.js';

export const cone = defineModule({
  type: 'cone',
  about: 'Any direction within a cone, evenly by solid angle.',
  options: {
    direction: optional(direction('The axis.'), [0, 1, 0]),
    angle: optional(amount('From the axis to the side, in radians.', { min: 0, max: Math.PI }), 0),
    speed: optional(range('Units a second.', { usual: [0, 20] }), 1),
  },
  build:
    ({ direction, angle, speed }): Launch =>
    (random) =>
      withinCone(direction, angle, random).scale(pick(speed, random).named('speed')),
});
