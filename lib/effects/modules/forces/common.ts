import { optional } from 'valibot';
import { choice } from '../../schema/fields.js';

/** The option that every force has. */
export const SPACE = {
  space: optional(
    choice("Given in the world, or as the emitter sees it. Default: in the effect's own space.", [
      'world',
      'local',
    ]),
  ),
};
