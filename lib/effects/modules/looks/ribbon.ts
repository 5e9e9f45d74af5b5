import { optional } from 'valibot';
import { direction } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { build, SOFT, SURFACE, texture } from './common.js';

export const ribbon = defineModule({
  type: 'ribbon',
  about: 'A band through the particles of one emitter, or the children of one parent.',
  options: {
    width: optional(varying('In world units.', { min: 0, usual: [0, 2] }), 0.1),
    across: optional(
      direction("The emitter's axis that its width lies along. Default: it faces the eye."),
    ),
    ...SURFACE,
    texture: optional(texture, 'square'),
    ...SOFT,
  },
  build,
});
