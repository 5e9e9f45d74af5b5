// v = speed p / |p|
import { optional } from 'valibot';
import { type Launch, pick } from '../formulas.js';
import { range } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';

export const radial = defineModule({
  type: 'radial',
  about: 'Straight away from the emitter, through the place of birth.',
  options: { speed: optional(range('Units a second. Below 0, toward the emitter.'), 1) },
  build:
    ({ speed }): Launch =>
    (random, position) =>
      position.normalize().scale(pick(speed, random)),
});
