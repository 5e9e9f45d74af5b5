// The options that looks share.
import { optional } from 'valibot';
import { describeChoices, isNumber, isRecord } from '../../../core/check.js';
import { BLEND_MODES } from '../../../core/types.js';
import type { Picture } from '../../../render/looks/look.js';
import { isPictureName, PICTURE_NAMES } from '../../../render/pictures.js';
import { amount, choice, flag, integer, leaf, range, record } from '../../schema/fields.js';
import { varying, varyingColor } from '../../schema/varying.js';

function isPicture(value: unknown): boolean {
  return isPictureName(value) || (isRecord(value) && 'width' in value);
}

export const texture = leaf<Picture>(
  {
    kind: 'texture',
    about: "A built-in picture's name, a texture, or a list of these to use as frames.",
    legal: `${describeChoices(PICTURE_NAMES)}, a texture, or a list of 1 to 256 of these`,
    choices: PICTURE_NAMES,
  },
  (x) => (Array.isArray(x) ? isNumber(x.length, 1, 256) && x.every(isPicture) : isPicture(x)),
);

const frames = record({
  columns: optional(integer('How many frames the texture has across.', 1, 16), 1),
  rows: optional(integer('How many frames the texture has down.', 1, 16), 1),
  play: optional(choice('One frame for life, or all in turn.', ['random', 'flipbook']), 'random'),
  loops: optional(amount('How often a flipbook plays in one life.', { min: 0, usual: [0, 8] }), 1),
});

export const blend = choice('How the colour meets what is already drawn.', BLEND_MODES);
export const depthWrite = flag('Whether particles hide what is drawn behind them later.');

export const SURFACE = {
  color: optional(varyingColor('Multiplies the texture.'), [1, 1, 1, 1]),
  blend: optional(blend, 'alpha'),
  depthWrite: optional(depthWrite, false),
  texture: optional(texture, 'disc'),
  frames: optional(frames, {}),
};

export const TURNING = {
  rotation: optional(range('The angle at birth, in radians.', { usual: [0, 6.28] }), 0),
  spin: optional(varying('Radians a second.', { usual: [-15, 15] }), 0),
};

/** A look is data for the draw shader, so there is no formula to build. */
export const build = (): void => {};
