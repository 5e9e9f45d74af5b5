import { optional } from 'valibot';
import { flag } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { build, SORT, SURFACE } from './common.js';

export const point = defineModule({
  type: 'point',
  about: 'A point sprite: the cheapest look, but the driver caps its size.',
  options: {
    size: optional(
      varying('pixels = viewportHeight × size / distance.', { min: 0, usual: [0, 3] }),
      0.1,
    ),
    scale: optional(flag('Off: size is in pixels at any distance.'), true),
    worldSize: optional(
      flag('On: size is in world units under any projection, whatever scale is.'),
      false,
    ),
    ...SURFACE,
    ...SORT,
  },
  build,
});
