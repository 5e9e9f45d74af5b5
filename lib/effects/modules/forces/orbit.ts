// r' = r cos θ + (axis × r) sin θ, with θ = speed × h and r straight out from the axis to p
import { optional } from 'valibot';
import { scalar } from '../../../kernel/scalar.js';
import { toVector } from '../../../kernel/vector.js';
import { direction, range, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { type Influence, pick, vary } from '../formulas.js';
import { SPACE } from './common.js';

export const orbit = defineModule({
  type: 'orbit',
  about: 'Carries particles round a line, on top of their own motion.',
  options: {
    center: optional(triple('A point on the line.'), [0, 0, 0]),
    axis: optional(direction('The line. They go round it by the right-hand rule.'), [0, 1, 0]),
    speed: optional(varying('Radians a second.', { unit: 'radians', usual: [-15, 15] }), 1),
    toRadius: optional(
      range('Also brings them evenly to this distance from the line by their death.', {
        min: 0,
        usual: [0, 5],
        example: 0,
      }),
    ),
    ...SPACE,
  },
  build: ({ center, axis, speed, toRadius }): Influence => ({
    isPlaced: true,
    carry(particle, h) {
      const { position, age, life, random } = particle;
      const offset = position.sub(center);
      const r = offset.sub(toVector(axis).scale(offset.dot(axis))).named('outward');
      const spin = vary(speed, { ...particle, age: age.add(h.mul(0.5)) });
      // The radius grows by (goal - |r|) / (the life that is left) in a second.
      const left = life.sub(age).max(h).max(1e-6);
      const growth = toRadius ? pick(toRadius, random).sub(r.length()).div(left) : scalar(0);

      const angle = spin.mul(h);
      const turned = r.scale(angle.cos()).add(toVector(axis).cross(r).scale(angle.sin()));
      const outward = turned.normalize().scale(growth);
      // The cosine is a little off 1 at 0, which would add up, so the length is set anew.
      const end = turned.normalize().scale(r.length()).add(outward.scale(h));
      return { shift: end.sub(r), velocity: toVector(axis).cross(end).scale(spin).add(outward) };
    },
  }),
});
