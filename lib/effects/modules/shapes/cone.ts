// p = height ∛r₁ (direction + tan(angle) √r₂ (u cos φ + w sin φ)): a disc, at some depth in the cone.
import { optional } from 'valibot';
import { type Scalar, scalar } from '../../../kernel/scalar.js';
import { toVector } from '../../../kernel/vector.js';
import { pick, type Shape } from '../formulas.js';
import { amount, direction, range } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { aroundAxis } from './directions.js';
import { evenInBall } from './round.js';

export const cone = defineModule({
  type: 'cone',
  about: 'Anywhere in a solid cone whose tip is at the emitter.',
  options: {
    direction: optional(direction('From the tip to the base.'), [0, 1, 0]),
    angle: optional(
      amount('From the axis to the side, in radians.', { unit: 'radians', min: 0, max: 1.57 }),
      0.4,
    ),
    height: optional(amount('From the tip to the base.', { min: 0 }), 1),
    radius: optional(
      range('Of the base, in place of angle. A range is even in radius; one number is the side.', {
        min: 0,
        example: 1,
      }),
    ),
    along: optional(
      range('The share of the way from the tip to the base. Default: even by volume.', {
        min: 0,
        usual: [0, 1],
        example: 1,
      }),
    ),
  },
  build:
    ({ direction, angle, height, radius, along }): Shape =>
    (random) => {
      const share = (): Scalar => (along ? pick(along, random) : evenInBall(1, random));
      if (radius) {
        const across = aroundAxis(direction, random).scale(pick(radius, random));
        return across.add(toVector(direction).scale(height)).scale(share());
      }
      const tangent = scalar(angle).sin().div(scalar(angle).cos());
      const across = aroundAxis(direction, random).scale(random().sqrt().mul(tangent));
      return across.add(direction).scale(share().mul(height));
    },
});
