// v = speed p / |p|
import { optional } from 'valibot';
import type { ScalarLike } from '../../../kernel/scalar.js';
import type { Vector } from '../../../kernel/vector.js';
import { amount, range } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { type Chance, type Launch, pick } from '../formulas.js';
import { withinCone } from '../shapes/directions.js';

export const SCATTER = {
  angle: optional(amount('Scatters it within a cone, in radians.', { min: 0, max: Math.PI }), 0),
};

export function scatter(way: Vector, angle: ScalarLike, random: Chance): Vector {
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
    ({ speed, angle }): Launch =>
    (random, position) =>
      scatter(position.normalize(), angle, random).scale(pick(speed, random)),
});
