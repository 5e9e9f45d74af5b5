// v = speed (direction cos θ + (normal × direction) sin θ), with θ even in ±angle
import { optional } from 'valibot';
import { scalar } from '../../../kernel/scalar.js';
import { toVector } from '../../../kernel/vector.js';
import { amount, direction, range } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { type Launch, pick } from '../formulas.js';

export const fan = defineModule({
  type: 'fan',
  about: 'Any direction within a flat fan, as in a 2D game.',
  options: {
    direction: optional(direction('The middle of the fan.'), [0, 1, 0]),
    normal: optional(direction('At right angles to the fan.'), [0, 0, 1]),
    angle: optional(
      amount('From the middle to the side, in radians. Past π, the sides overlap.', {
        unit: 'radians',
        min: 0,
        max: 2 * Math.PI,
      }),
      0.5,
    ),
    speed: optional(range('Units a second.', { usual: [0, 20] }), 1),
  },
  build:
    ({ direction, normal, angle, speed }): Launch =>
    (random) => {
      const turn = pick({ min: scalar(angle).neg(), max: angle }, random);
      const side = toVector(normal).cross(direction).normalize();
      return toVector(direction)
        .scale(turn.cos())
        .add(side.scale(turn.sin()))
        .scale(pick(speed, random));
    },
});
