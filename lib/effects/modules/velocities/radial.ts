// v = speed p / |p|
import { optional } from 'valibot';
import type { ScalarLike } from '../../../kernel/scalar.js';
import { toVector, type Vector, type VectorLike } from '../../../kernel/vector.js';
import { amount, range, record, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { type Chance, type Launch, pick } from '../formulas.js';
import { withinCone } from '../shapes/directions.js';

interface Scatter {
  angle: ScalarLike;
  jitter?: { min: VectorLike; max: VectorLike };
}

export const SCATTER = {
  angle: optional(
    amount('Scatters it within a cone, in radians.', { unit: 'radians', min: 0, max: Math.PI }),
    0,
  ),
  jitter: optional(
    record({
      min: optional(
        triple('A corner of a box, a point of which is added to the direction.'),
        [0, 0, 0],
      ),
      max: optional(triple('The opposite corner.'), [0, 0, 0]),
    }),
  ),
};

/** With jitter, way' = normalize(way + a random point in that box). */
export function scatter(way: Vector, { angle, jitter }: Scatter, random: Chance): Vector {
  if (jitter) {
    const push = toVector(jitter.min).zip(jitter.max, (min, max) => pick({ min, max }, random));
    way = way.add(push).normalize();
  }
  return angle === 0 ? way : withinCone(way, angle, random);
}

export const radial = defineModule({
  type: 'radial',
  about: 'Straight away from the emitter, through the place of birth.',
  options: {
    speed: optional(range('Units a second. Below 0, toward the emitter.'), 1),
    ...SCATTER,
  },
  build:
    ({ speed, ...spread }): Launch =>
    (random, position) =>
      scatter(position.normalize(), spread, random).scale(pick(speed, random)),
});
