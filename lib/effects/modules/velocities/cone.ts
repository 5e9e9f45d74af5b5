// v = speed × a unit vector within the cone
import { optional } from 'valibot';
import { type Launch, pick } from '../formulas.js';
import { amount, direction, range } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { toVector } from '../../../kernel/vector.js';
import { withinCone } from '../shapes/directions.js';

export const cone = defineModule({
  type: 'cone',
  about: 'Any direction within a cone, evenly by solid angle.',
  options: {
    direction: optional(direction('The axis.'), [0, 1, 0]),
    angle: optional(
      amount('From the axis to the side, in radians.', { unit: 'radians', min: 0, max: Math.PI }),
      0,
    ),
    radius: optional(
      amount(
        'Gives the cone a base: one born this far from the axis leans outward by the whole angle, and nearer ones less.',
        { min: 0.000001, usual: [0.01, 3], example: 1 },
      ),
    ),
    speed: optional(range('Units a second.', { usual: [0, 20] }), 1),
  },
  build:
    ({ direction, angle, radius, speed }): Launch =>
    (random, position) => {
      if (!radius)
        return withinCone(direction, angle, random).scale(pick(speed, random).named('speed'));
      // lean = angle × (the distance from the axis) / radius
      const outward = position.sub(toVector(direction).scale(position.dot(direction)));
      const lean = outward.length().div(radius).mul(angle);
      const way = toVector(direction).scale(lean.cos()).add(outward.normalize().scale(lean.sin()));
      return way.scale(pick(speed, random));
    },
});
