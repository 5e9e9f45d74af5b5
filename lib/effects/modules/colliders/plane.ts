// distance = (p - point) · normal
import { optional } from 'valibot';
import type { Scalar } from '../../../kernel/scalar.js';
import { toVector, type Vector } from '../../../kernel/vector.js';
import { MISS, type Solid } from '../formulas.js';
import { direction, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { RESPONSE } from './common.js';

export const plane = defineModule({
  type: 'plane',
  about: 'An endless floor or wall. All that is behind it is solid.',
  options: {
    point: optional(triple('A point on it.'), [0, 0, 0]),
    normal: optional(direction('Toward the open side.'), [0, 1, 0]),
    ...RESPONSE,
  },
  build({ point, normal }): Solid {
    const height = (p: Vector): Scalar => p.sub(point).dot(normal);
    return {
      sweep(from, to) {
        // fraction = h₀ / (h₀ - h₁)
        const before = height(from).max(0);
        const after = height(to);
        return after.lessThan(0).select(before.div(before.sub(after)), MISS);
      },
      surface: (p) => ({ normal: toVector(normal), distance: height(p) }),
    };
  },
});
