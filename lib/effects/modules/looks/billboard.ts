import { optional } from 'valibot';
import { choice } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { build, SURFACE, TURNING } from './common.js';

export const billboard = defineModule({
  type: 'billboard',
  about: 'A square that turns toward the viewer.',
  options: {
    size: optional(varying('Its side, in world units.', { min: 0, usual: [0, 3] }), 0.1),
    facing: optional(
      choice('Toward the eye, or parallel to the screen.', ['eye', 'screen']),
      'eye',
    ),
    ...TURNING,
    ...SURFACE,
  },
  build,
});
