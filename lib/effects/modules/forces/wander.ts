// p = (where the other forces take it) + amount (noise(frequency × age) - noise(0))
import { optional } from 'valibot';
import type { Scalar } from '../../../kernel/scalar.js';
import { type Vector, vector } from '../../../kernel/vector.js';
import { range, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { type Influence, pick, vary } from '../formulas.js';
import { SPACE } from './common.js';

export const wander = defineModule({
  type: 'wander',
  about: 'Each particle sways smoothly about its course, in a way of its own.',
  options: {
    amount: optional(varying('About how far, at most.', { usual: [0, 2] }), 0.2),
    frequency: optional(
      range('About how often a second it turns back.', { min: 0, usual: [0, 10] }),
      1,
    ),
    scale: optional(triple('Stretches the sway along x, y and z.'), [1, 1, 1]),
    ...SPACE,
  },
  build: ({ amount, frequency, scale }): Influence => ({
    carry(particle, h) {
      const { age, random } = particle;
      const pace = pick(frequency, random).mul(Math.PI);
      const [slow, quick] = [0, 1].map(() =>
        vector(random(), random(), random()).scale(2 * Math.PI),
      );
      // Two waves on each axis, whose lengths have no common measure
      const noise = (time: Scalar): Vector =>
        slow.zip(quick, (first, second) => {
          const phase = time.mul(pace);
          return phase
            .mul(0.618)
            .add(first)
            .sin()
            .mul(0.6)
            .add(phase.mul(1.414).add(second).sin().mul(0.4));
        });
      const reach = vary(amount, { ...particle, age: age.add(h.mul(0.5)) });
      // In a much shorter time, the slope would be lost in float32's rounding.
      const span = h.max(1e-3);
      const velocity = noise(age.add(span)).sub(noise(age)).mul(scale).scale(reach.div(span));
      return { shift: velocity.scale(h), velocity };
    },
  }),
});
