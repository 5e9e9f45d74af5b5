// A Babylon.js particle's picture, with all that its shader would do to it done beforehand.
import type { Pixels } from '../../core/types.js';
import { rearrange, recolor } from '../pictures/edit.js';
import type { Pictures } from '../pictures/index.js';
import { type Billboard, clamp, round, valueAt } from '../values.js';
import { factorsOf, keysOf, type System } from './system.js';

interface Use {
  /** Whether each frame is mirrored, in x and in y. */
  mirrors: boolean[];
  ignoresAlpha: boolean;
}

/** The sampling modes that enlarge a picture without smoothing it. */
const NEAREST = [1, 4, 5, 6, 7, 8];

export async function pictureOf(
  system: System,
  pictures: Pictures,
  { mirrors, ignoresAlpha }: Use,
): Promise<Pick<Billboard, 'texture' | 'frames'>> {
  const { file, note } = system;
  const texture = file.record('texture');
  const cell = ['Width', 'Height'].map((side) => Math.round(file.number(`spriteCell${side}`, 0)));
  const isSheet = file.flag('isAnimationSheetEnabled') && cell.every((side) => side > 0);
  const ramp = rampOf(system);

  // A program often sets the picture itself, and then its file names none.
  const data = texture.text('base64String').replace(/^data:[^,]*,/, '');
  const name = texture.text('url') || texture.text('name') || file.text('textureName');
  const given = await (data
    ? pictures.held(data)
    : name
      ? pictures.named(name)
      : pictures.offered(system.name));
  if (!given) {
    if (isSheet && !name && !data) note('the file names no picture, so its frames are left out.');
    return { texture: 'glow' };
  }
  const sampling = texture.number(
    'samplingMode',
    file.record('textureSettings').number('samplingMode', 3),
  );
  if (NEAREST.includes(sampling)) note('its picture is smoothed, where it had hard pixels.');

  // v runs up a plain picture and down a sheet, and invertY puts the picture's top at v = 1.
  const isUpsideDown = texture.flag('invertY', file.flag('invertY', true)) === isSheet;
  const whole = [given.width, given.height];
  const sides = whole.map((side, i) => (isSheet ? Math.min(cell[i], side) : side));
  const counts = whole.map((side, i) => Math.min(Math.floor(side / sides[i]), 64));
  const [column, row] = sides.map((side, i) => (at: number) => {
    return mirrors[i] ? at + side - 1 - 2 * (at % side) : at;
  });
  const size = sides.map((side, i) => side * counts[i]);
  const placed = rearrange(given, size, column, (y) =>
    isUpsideDown ? given.height - 1 - row(y) : row(y),
  );
  return {
    texture: shade(placed, file.numbers('textureMask', [1, 1, 1, 1]), ramp, ignoresAlpha),
    ...(isSheet && { frames: framesOf(system, counts) }),
  };
}

type Ramp = (texel: number[]) => void;

/** texel' = texel × mask + 1 - mask */
function shade(
  picture: Pixels,
  mask: number[],
  ramp: Ramp | undefined,
  ignoresAlpha: boolean,
): Pixels {
  if (!ramp && !ignoresAlpha && mask.every((part) => part === 1)) return picture;
  return recolor(picture, (texel) => {
    for (let c = 0; c < 4; c++) texel[c] = texel[c] * mask[c] + 1 - mask[c];
    ramp?.(texel);
    if (ignoresAlpha) texel[3] = 1;
  });
}

/** A ramp colours each texel by its alpha, within a window that moves over the particle's life. */
function rampOf(system: System): Ramp | undefined {
  const colors = keysOf(system, 'rampGradients', (key) => key.numbers('color', [1, 1, 1]));
  if (!system.file.flag('useRampGradients') || colors.length === 0) return undefined;
  system.note('its colour ramp is painted into the picture, and does not change over life.');
  const windows = factorsOf(system, 'colorRemapGradients');
  const [low, high] = (['min', 'max'] as const).map((end, usual) =>
    windows.length > 0
      ? valueAt(
          windows.map(([time, span]) => [time, span[end]]),
          0.25,
        )
      : usual,
  );
  const tables = [0, 1, 2].map((c) => {
    const keys = colors.map(([at, color]) => [at, color[c]] as const);
    return Array.from({ length: 256 }, (_, i) => valueAt(keys, 1 - i / 255));
  });
  return (texel) => {
    const index = Math.round(255 * clamp((texel[3] - low) / (high - low || 1), 0, 1));
    for (let c = 0; c < 3; c++) texel[c] *= tables[c][index];
  };
}

/** cell = start + count × (speed × (age + a random share of the life) / life, wrapped or clamped) */
function framesOf({ file, note }: System, [columns, rows]: number[]): Billboard['frames'] {
  const cellAt = (key: string): number =>
    clamp(Math.floor(file.number(key, 0)), 0, columns * rows - 1);
  const first = cellAt('startSpriteCellID');
  const count = Math.max(cellAt('endSpriteCellID') - first + 1, 1);
  const run = { columns, rows, first, count };
  const loops = Math.max(file.number('spriteCellChangeSpeed', 1), 0);
  const isRandom = file.flag('spriteRandomStartCell');
  if (isRandom && loops === 0) return { ...run, play: 'random' };
  const flipbook = {
    ...run,
    play: 'flipbook' as const,
    loops,
    ...(isRandom && { offset: { min: 0, max: count * loops } }),
  };
  if (file.flag('spriteCellLoop', true)) return flipbook;

  // A run that is over before its particle dies stays on the cell after its last.
  const endsEarly = loops * (isRandom ? 2 : 1) > 1;
  if (endsEarly && first + count < columns * rows) {
    return {
      ...flipbook,
      count: count + 1,
      loops: round((loops * count) / (count + 1)),
      hold: true,
    };
  }
  if (endsEarly) note('its sheet stays on the last frame, and does not run off the picture.');
  return { ...flipbook, hold: true };
}
