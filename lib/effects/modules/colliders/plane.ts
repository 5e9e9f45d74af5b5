// distance = (p - point) · normal
import { optional } from 'valibot';
import { toVector } from '../../../kernel/vector.js';
import type { Solid } from '../formulas.js';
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
  build: ({ point, normal }): Solid => ({
    faces: (start, shift) => [
      { normal: toVector(normal), distance: start.sub(point).add(shift).dot(normal) },
    ],
    surrounds: true,
    size: toVector(point).abs().dot(toVector(normal).abs()),
  }),
});
