// a = strength (∇ × ψ)(p / size), where ψ is smooth noise
import { optional } from 'valibot';
import { curlNoise as curl } from '../../../kernel/noise.js';
import { type Influence, vary } from '../formulas.js';
import { amount } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { SPACE } from './common.js';

export const curlNoise = defineModule({
  type: 'curlNoise',
  about: 'Eddies that stir particles without gathering them. Best with some drag.',
  options: {
    strength: optional(varying('A typical acceleration.', { usual: [0, 20] }), 1),
    size: optional(amount('The width of an eddy.', { min: 0.001, usual: [0.05, 5] }), 1),
    ...SPACE,
  },
  build: ({ strength, size }): Influence => ({
    // The noise is flat at whole coordinates. The shift keeps an emitter at the origin off one.
    acceleration: (particle) =>
      curl(particle.position.over(size).add([0.37, 0.51, 0.43])).scale(vary(strength, particle)),
  }),
});
