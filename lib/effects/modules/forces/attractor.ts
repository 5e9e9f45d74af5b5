// a = strength d / (|d|² + radius²)^(3/2), with d = center - p: an inverse square, softened close in
import { optional } from 'valibot';
import { scalar } from '../../../kernel/scalar.js';
import { toVector } from '../../../kernel/vector.js';
import { type Influence, vary } from '../formulas.js';
import { amount, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { SPACE } from './common.js';

export const attractor = defineModule({
  type: 'attractor',
  about: 'Pulls toward a point, as a planet does.',
  options: {
    center: optional(triple('The point.'), [0, 0, 0]),
    strength: optional(
      varying('The acceleration at a distance of 1. Below 0, it repels.', { usual: [-30, 30] }),
      1,
    ),
    radius: optional(
      amount('Within about this distance the pull fades out.', { min: 0.001, usual: [0.01, 3] }),
      0.1,
    ),
    ...SPACE,
  },
  build: ({ center, strength, radius }): Influence => ({
    isPlaced: true,
    acceleration(particle) {
      const { position } = particle;
      const toward = toVector(center).sub(position).named('toward');
      const squared = toward.dot(toward).add(scalar(radius).mul(radius));
      return toward.scale(vary(strength, particle).div(squared.mul(squared.sqrt())));
    },
  }),
});
