import { optional } from 'valibot';
import { amount, choice, direction, record } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { BODY, build, SURFACE, TURNING } from './common.js';

const pivot = optional(
  amount('The point that it turns about, in sides from its middle.', { usual: [-0.5, 0.5] }),
  0,
);

export const billboard = defineModule({
  type: 'billboard',
  about: 'A quad, which turns toward the viewer unless it is aligned.',
  options: {
    size: optional(varying('Its side, in world units.', { min: 0, usual: [0, 3] }), 0.1),
    facing: optional(
      choice('Toward the eye, or parallel to the screen.', ['eye', 'screen']),
      'eye',
    ),
    ...TURNING,
    ...SURFACE,
    align: optional(
      choice(
        "Its y lies along its velocity or the world's y; or it faces up, the way it moves, or its emitter's normal.",
        ['velocity', 'upright', 'level', 'ahead', 'emitter'],
      ),
    ),
    normal: optional(direction("With align 'emitter', the way it faces. Default: +y.")),
    pivot: optional(record({ x: pivot, y: pivot })),
    stretch: optional(
      record({
        factor: optional(
          amount('length = size × (factor + perSpeed × speed) + seconds × speed.', {
            usual: [0, 8],
          }),
          1,
        ),
        perSpeed: optional(amount('See factor.', { usual: [0, 2] }), 0),
        seconds: optional(amount('See factor.', { usual: [0, 0.3] }), 0),
      }),
    ),
    ...BODY,
  },
  build,
});
