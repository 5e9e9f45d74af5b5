// A Particle Designer sprite: size, colour and angle go in straight lines from birth to death.
import type { Pixels } from '../../core/types.js';
import type { Fields } from '../fields.js';
import type { Context } from '../format.js';
import { recolor } from '../pictures/edit.js';
import { around, between, type Billboard, brief, isZero } from '../values.js';
import { middleOf, reachOf, type Span, times } from '../values.js';
import { blendOf } from './blend.js';
import { colorsOf, fades, readColors } from './colors.js';
import { DEGREE, spanOf } from './motion.js';
import { ASSET_KEYS, isCocos, type Runtime } from './runtime.js';

export async function lookOf(
  file: Fields,
  life: Span,
  runtime: Runtime,
  context: Context,
): Promise<Billboard> {
  const picture = await pictureOf(file, context);
  const ends = readColors(file, context.notes);
  const { blend, textureAlpha, colorAlpha } = blendOf(file, runtime, fades(ends), context.notes);

  const start = sizesOf(spanOf(file, 'startParticleSize'));
  const end = sizesOf(spanOf(file, 'finishParticleSize'));
  // cocos2d takes -1 for "as at the start".
  const stays = isCocos(runtime) && file.number('finishParticleSize', 0) === -1;
  const overLife = [start, end].map((size, i) => [i, size] as const);

  return {
    type: 'billboard',
    facing: 'screen',
    size: stays ? start : { overLife },
    ...colorsOf(ends, runtime, colorAlpha),
    ...turningOf(file, life, picture, context),
    blend,
    texture: picture ? withAlpha(picture, textureAlpha) : 'glow',
  };
}

/** A file that holds its picture also names it, by the name that it had on its author's disk. */
async function pictureOf(file: Fields, { pictures }: Context): Promise<Pixels | undefined> {
  const name = ['textureFileName', ...ASSET_KEYS].map((key) => file.text(key)).find(Boolean);
  const data = file.raw('textureImageData');
  if (data instanceof Uint8Array && data.length > 0) return pictures.held(data);
  if (typeof data === 'string') return pictures.held(data);
  return name ? pictures.named(name) : undefined;
}

/** We multiply a texel's colour by its alpha once. This makes that 1 or 2 times, or drops the alpha. */
function withAlpha(picture: Pixels, power: number): Pixels {
  if (power === 1) return picture;
  return recolor(picture, (texel) => {
    for (let c = 0; c < 3; c++) texel[c] *= texel[3];
    if (power === 0) texel[3] = 1;
  });
}

/** A size below 0 is drawn as 0. The range from 0 to max √(share above 0) covers as much area. */
function sizesOf({ min, max }: Span): number | Span {
  if (min >= 0) return brief({ min, max });
  return max <= 0 ? 0 : brief(between(0, max * Math.sqrt(max / (max - min))));
}

/** spin = (the angle at death - the angle at birth) / life. The file's degrees go clockwise. */
function turningOf(
  file: Fields,
  life: Span,
  picture: Pixels | undefined,
  { notes }: Context,
): Pick<Billboard, 'rotation' | 'spin'> {
  let start = times(spanOf(file, 'rotationStart'), -DEGREE);
  const end = times(spanOf(file, 'rotationEnd'), -DEGREE);
  const [early, late] = [start, end].map(reachOf);
  // The variances of two draws add up.
  const turn = around(middleOf(end) - middleOf(start), Math.hypot(early, late));
  const spin = times(turn, 1 / Math.max(middleOf(life), 0.01));

  const shows = picture !== undefined && !isRound(picture);
  if (shows && early > 0.3 && late < Math.min(early, Math.PI) / 2) {
    notes.add('Particles spin as fast as in the file, but do not all end at the same angle.');
  }
  if (file.flag('rotationIsDir') && file.number('emitterType', 0) === 0) {
    start = times(spanOf(file, 'angle'), DEGREE);
    if (shows && start.max > start.min) {
      notes.add(
        'Particles start at a random angle within the fan, not at that of their own course.',
      );
    }
  }
  return isZero(start) && isZero(spin) ? {} : { rotation: brief(start), spin: brief(spin) };
}

/** Whether it looks about the same after a turn of one radian, and so after any. */
function isRound({ width, height, data }: Pixels): boolean {
  function light(radius: number, angle: number): number {
    const x = Math.floor(width * (0.5 + radius * Math.cos(angle)));
    const y = Math.floor(height * (0.5 + radius * Math.sin(angle)));
    const at = 4 * (y * width + x);
    return (data[at] + data[at + 1] + data[at + 2]) * data[at + 3];
  }
  let [total, change] = [0, 0];
  for (let i = 0; i < 500; i++) {
    const [radius, angle] = [i / 1001, i * 2.4];
    total += light(radius, angle);
    change += Math.abs(light(radius, angle) - light(radius, angle + 1));
  }
  return change <= 0.15 * total;
}
