// v = speed × the shape's normal
import { optional } from 'valibot';
import { range } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { type Launch, pick, type Spot } from '../formulas.js';
import { SCATTER, scatter } from './radial.js';

export const normal = defineModule({
  type: 'normal',
  about: 'Straight out of a disc, sphere, cylinder, torus or mesh. From other shapes, radial.',
  options: { speed: optional(range('Units a second. Below 0, into it.'), 1), ...SCATTER },
  build:
    ({ speed, ...spread }): Launch =>
    (random, position: Spot) =>
      scatter(position.normal ?? position.normalize(), spread, random).scale(pick(speed, random)),
});
