// p = center + radius ∛r direction. Volume grows as the cube, hence the root.
import { optional } from 'valibot';
import { amount, direction, flag, triple } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { pick, type Shape } from '../formulas.js';
import { withinCone } from './directions.js';
import { evenInBall, RADIUS, ROUND } from './round.js';

export const sphere = defineModule({
  type: 'sphere',
  about: 'Anywhere in a ball or a part of one, or on its surface.',
  options: {
    ...RADIUS,
    center: optional(triple('Its centre.'), [0, 0, 0]),
    shell: optional(flag('On the surface only, as with a thickness of 0.'), false),
    direction: optional(direction('Its axis.'), [0, 1, 0]),
    angle: optional(
      amount('How far from the axis it reaches, in radians: π/2 is a hemisphere. Default: all.', {
        unit: 'radians',
        min: 0,
        max: Math.PI,
        example: 1.57,
      }),
    ),
    ...ROUND,
  },
  build:
    ({ radius, center, shell, direction, angle = Math.PI, thickness, ...sweep }): Shape =>
    (random) => {
      const normal = withinCone(direction, angle, random, sweep);
      const distance = evenInBall(shell ? 0 : thickness, random).mul(pick(radius, random));
      return Object.assign(normal.scale(distance).add(center), { normal });
    },
});
