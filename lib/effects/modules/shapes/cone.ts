// p = height ∛r₁ (direction + tan(angle) √r₂ (u cos φ + w sin φ)): a disc, at some depth in the cone.
import { optional } from 'valibot';
import { scalar } from '../../../kernel/scalar.js';
import type { Shape } from '../formulas.js';
import { amount, direction } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { aroundAxis } from './directions.js';
import { evenInBall } from './round.js';

export const cone = defineModule({
  type: 'cone',
  about: 'Anywhere in a solid cone whose tip is at the emitter.',
  options: {
    direction: optional(direction('From the tip to the base.'), [0, 1, 0]),
    angle: optional(amount('From the axis to the side, in radians.', { min: 0, max: 1.57 }), 0.4),
    height: optional(amount('From the tip to the base.', { min: 0 }), 1),
  },
  build:
    ({ direction, angle, height }): Shape =>
    (random) => {
      const tangent = scalar(angle).sin().div(scalar(angle).cos());
      const across = aroundAxis(direction, random).scale(random().sqrt().mul(tangent));
      return across.add(direction).scale(evenInBall(1, random).mul(height));
    },
});
