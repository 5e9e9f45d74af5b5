// The options that looks share.
import { optional, union } from 'valibot';
import { describeChoices, isNumber, isRecord } from '../../../core/check.js';
import { BLENDS } from '../../../core/types.js';
import type { Picture } from '../../../render/looks/look.js';
import { isPictureName, PICTURE_NAMES } from '../../../render/pictures.js';
import {
  amount,
  choice,
  direction,
  flag,
  integer,
  leaf,
  list,
  range,
  record,
} from '../../schema/fields.js';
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

const FEW = { usual: [0, 16] as [number, number], example: 1 };

const frames = record({
  columns: optional(
    integer('How many frames the texture has across.', 1, 64, { usual: [1, 16] }),
    1,
  ),
  rows: optional(integer('How many frames the texture has down.', 1, 64, { usual: [1, 16] }), 1),
  play: optional(choice('One frame for life, or all in turn.', ['random', 'flipbook']), 'random'),
  loops: optional(amount('How often a flipbook plays in one life.', { min: 0, usual: [0, 8] }), 1),
  first: optional(integer('The first frame of the run that is used. Default: 0.', 0, 4095, FEW)),
  count: optional(integer('How many frames the run has. Default: all the rest.', 1, 4096, FEW)),
  offset: optional(varying('Frames into the run, in place of a random pick.', FEW)),
  rate: optional(amount('Frames a second, in place of play.', { usual: [0, 60], example: 24 })),
  hold: optional(flag('Stays on the last frame, and does not start again.')),
  blend: optional(flag('Fades each frame into the next.')),
});

export const blend = choice('How the colour meets what is already drawn.', BLENDS);
export const depthWrite = flag('Whether particles hide what is drawn behind them later.');

/** A multiplier that may be left out. */
export const factor = (about: string): ReturnType<typeof varying> =>
  varying(about, { min: 0, usual: [0, 4], example: 1 });

export const SURFACE = {
  color: optional(varyingColor('Multiplies the texture.'), [1, 1, 1, 1]),
  brightness: optional(factor('Multiplies red, green and blue, also past 1.')),
  blend: optional(blend, 'alpha'),
  depthWrite: optional(depthWrite, false),
  texture: optional(texture, 'disc'),
  frames: optional(frames, {}),
};

export const TURNING = {
  rotation: optional(
    range('The angle at birth, in radians.', { unit: 'radians', usual: [0, 6.28] }),
    0,
  ),
  spin: optional(varying('Radians a second.', { unit: 'radians', usual: [-15, 15] }), 0),
};

export const axis = union(
  [direction('What it turns about.'), choice('Another for each particle.', ['random'])],
  '3 finite numbers, not all 0, or "random"',
);

export const SOFT = {
  soft: optional(
    amount('Fades out within this distance of the scene behind it.', {
      min: 0,
      usual: [0, 2],
      example: 0.5,
    }),
  ),
};

export const SORT = {
  sort: optional(flag("Draws from far to near. The back end 'gpu' then gives way to 'simd'.")),
};

const turn = record({ axis: optional(axis, [1, 0, 0]), ...TURNING });

/** What quads and meshes have alike. */
export const BODY = {
  width: optional(factor('Multiplies the size along x.')),
  height: optional(factor('Multiplies the size along y.')),
  turns: optional(
    list('Further turns after rotation and spin, in order, about fixed axes.', turn, 0, 3),
  ),
  randomTurn: optional(flag('A last turn, to any orientation with equal chance.')),
  ...SOFT,
  ...SORT,
};

/** A look is data for the draw shader, so there is no formula to build. */
export const build = (): void => {};
