// a = (strength (axis × r) - pull r) / √(|r|² + radius²), with r straight out from the axis to p
import { optional } from 'valibot';
import { scalar } from '../../../kernel/scalar.js';
import { toVector } from '../../../kernel/vector.js';
import { type Influence, vary } from '../formulas.js';
import { amount, direction, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { SPACE } from './common.js';

export const vortex = defineModule({
  type: 'vortex',
  about: 'Swirls around a line.',
  options: {
    center: optional(triple('A point on the line.'), [0, 0, 0]),
    axis: optional(direction('The line. The swirl follows the right-hand rule.'), [0, 1, 0]),
    strength: optional(varying('The acceleration around the line.'), 1),
    pull: optional(varying('The acceleration toward the line.'), 0),
    radius: optional(
      amount('Within about this distance both fade out.', { min: 0.001, usual: [0.01, 3] }),
      0.1,
    ),
    ...SPACE,
  },
  build: ({ center, axis, strength, pull, radius }): Influence => ({
    isPlaced: true,
    acceleration(particle) {
      const { position } = particle;
      const offset = position.sub(center);
      const r = offset.sub(toVector(axis).scale(offset.dot(axis))).named('outward');
      const around = toVector(axis).cross(r).scale(vary(strength, particle));
      const reach = r.dot(r).add(scalar(radius).mul(radius)).sqrt();
      return around.sub(r.scale(vary(pull, particle))).map((part) => part.div(reach));
    },
  }),
});
