// In the render mode Trail a particle is unseen, and leaves a ribbon of joints behind it.
import { rearrange } from '../pictures/edit.js';
import { clamp } from '../values.js';
import { type Colors, colorsOf, sizesOf } from './appearance.js';
import { type Coloring, toColoring } from './colors.js';
import { mix } from './curves.js';
import { toSurface } from './looks.js';
import type { Material } from './material.js';
import {
  atBirth,
  type Child,
  FPS,
  lastOf,
  meanScale,
  type Particles,
  type Source,
  valueOf,
} from './source.js';
import {
  between,
  boundsOf,
  mapped,
  middleOf,
  type Note,
  scaled,
  toRange,
  toShares,
  toVarying,
  type Value,
} from './values.js';

/** The most colours in a `oneOf`. */
const PALETTE = 16;

type Draw = NonNullable<Particles['draw']>;

/** A joint keeps the size and the colour that its particle had when it passed. */
export function toTrail(
  source: Source,
  material: Material,
  life: Value,
): { head: Draw; trail: Child } {
  const { ps, note } = source;
  const settings = ps.get('rendererEmitterSettings');
  if (settings.get('followLocalOrigin').flag()) note('has trails that do not follow its origin');
  const frames = atBirth(
    source,
    valueOf(source, settings.get('startLength').or(ps.get('startLength')), 30),
    'trail length',
  );
  // From its particle's death on, a trail loses a joint in each frame. So none outlasts one life.
  const [least, usual, most] = [frames.min, middleOf(frames), frames.max].map((count) =>
    Math.max(Math.min(count, FPS * life.max), 2),
  );
  const seconds = usual / FPS;
  if (least < 0.7 * most) note('has trails of random length, which are all alike');

  // WidthOverLength takes the place of the size, and knows nothing of an object in world space.
  const profile = lastOf(source, 'WidthOverLength');
  const scale = source.scalesSize && !(profile && source.isWorld) ? meanScale(source.placement) : 1;
  const given = profile
    ? mapped(valueOf(source, profile.get('width')), Math.abs)
    : sizesOf(source)[0];
  const width = scaled(given, scale);
  const picked =
    !profile && width.curve ? { ...between(middleOf(width)), curve: width.curve } : undefined;

  if (picked && width.min < 0.7 * width.max) {
    note('has trails of random width that also changes over life, so they are all alike');
  }
  const { head, isPicked, ...coloring } = coloringOf(colorsOf(source, material.opacity), note);

  const surface = toSurface(source, material);
  const { texture } = material;
  if (typeof texture === 'object') {
    // There a picture's left is the tail, and here the head.
    const tile = Math.floor(texture.width / (surface.frames?.columns ?? 1)) || 1;
    const mirror = (x: number): number =>
      Math.min(x + tile - 1 - 2 * (x % tile), texture.width - 1);
    surface.texture = rearrange(texture, [texture.width, texture.height], mirror, (y) => y);
  }
  const trail = {
    on: 'trail',
    inherit: head && { color: true },
    count: Math.ceil(clamp(life.max * Math.max(FPS / 2, 8 / seconds), 8, 1024)),
    pick:
      picked || isPicked
        ? {
            size: picked && toShares(picked, note),
            color: isPicked && [
              [0, 0],
              [1, 1],
            ],
          }
        : undefined,
    effect: {
      life: seconds,
      draw: {
        type: 'ribbon',
        width: picked ? toRange(boundsOf(picked)) : toVarying(width, note),
        ...coloring,
        ...surface,
      },
    },
  } as Child;
  return { head: head ?? { type: 'none' }, trail };
}

/**
 * A joint picks its colour from a palette, by the age of its particle. Where particles also differ
 * at random, each is a `head` of no size, from which its joints inherit red, green and blue.
 */
function coloringOf(
  { start, overLife }: Colors,
  note: Note,
): Coloring & { head?: Draw; isPicked?: true } {
  if (!overLife) return toColoring(start, undefined, note);
  const middle = (pair: number[]): number[] => mix(pair.slice(0, 4), pair.slice(4), 0.5);
  const pairs = Array.from({ length: PALETTE }, (_, i) => overLife.at(i / (PALETTE - 1)));
  const isRandom = (channel: number): boolean =>
    [start, ...pairs].some((pair) => Math.abs(pair[channel] - pair[channel + 4]) > 0.1);
  if (isRandom(3))
    note('has trails of random alpha that also changes over life, so they are all alike');

  const { color, brightness } = toColoring(start, overLife, note);
  const inherits = [0, 1, 2].some(isRandom);
  const oneOf = pairs.map((pair) =>
    middle(pair).map((x, k) => {
      const whole = x * middle(start)[k];
      return Math.min(k === 3 ? whole : inherits ? 1 : whole / (brightness ?? 1), 1);
    }),
  );
  const head: Draw | undefined = inherits ? { type: 'billboard', size: 0, color } : undefined;
  return { color: { oneOf }, brightness, head, isPicked: true };
}
