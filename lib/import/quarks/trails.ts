// In the render mode Trail a particle is unseen, and leaves a ribbon of joints behind it.
import { rearrange } from '../pictures/edit.js';
import { clamp } from '../values.js';
import { colorsOf, sizesOf } from './appearance.js';
import { toColoring } from './colors.js';
import { mix } from './curves.js';
import { toSurface } from './looks.js';
import type { Material } from './material.js';
import { atBirth, type Child, FPS, lastOf, meanScale, type Source, valueOf } from './source.js';
import {
  between,
  boundsOf,
  mapped,
  middleOf,
  scaled,
  toRange,
  toShares,
  toVarying,
  type Value,
} from './values.js';

/** The most colours in a `oneOf`. */
const PALETTE = 16;

/** A joint keeps the size and the colour that its particle had when it passed. */
export function toTrail(source: Source, material: Material, life: Value): Child {
  const { ps, note } = source;
  const settings = ps.get('rendererEmitterSettings');
  if (settings.get('followLocalOrigin').flag()) note('has trails that do not follow its origin');
  const frames = atBirth(
    source,
    valueOf(source, settings.get('startLength').or(ps.get('startLength')), 30),
    'trail length',
  );
  const seconds = Math.max(middleOf(frames), 2) / FPS;
  if (frames.min < 0.7 * frames.max) note('has trails of random length, which are all alike');

  // WidthOverLength takes the place of the size, and knows nothing of an object in world space.
  const profile = lastOf(source, 'WidthOverLength');
  const scale = source.scalesSize && !(profile && source.isWorld) ? meanScale(source.placement) : 1;
  const given = profile
    ? mapped(valueOf(source, profile.get('width')), Math.abs)
    : sizesOf(source)[0];
  const width = scaled(given, scale);
  const picked =
    !profile && width.curve ? { ...between(middleOf(width)), curve: width.curve } : undefined;

  const { start, overLife } = colorsOf(source);
  const middle = (pair: number[]): number[] => mix(pair.slice(0, 4), pair.slice(4), 0.5);
  const palette =
    overLife &&
    Array.from({ length: PALETTE }, (_, i) => {
      const color = middle(overLife.at(i / (PALETTE - 1)));
      return color.map((x, k) => Math.min(x * middle(start)[k], 1));
    });
  const isRandom = (pair: number[]): boolean =>
    middle(pair).some((x, k) => Math.abs(x - pair[k]) > 0.05);
  if (
    (overLife && [start, overLife.at(0.5)].some(isRandom)) ||
    (picked && width.min < 0.7 * width.max)
  ) {
    note('has trails that differ at random and also change over life, so they are all alike');
  }

  const surface = toSurface(source, material);
  const { texture } = material;
  if (typeof texture === 'object') {
    // There a picture's left is the tail, and here the head.
    const tile = Math.floor(texture.width / (surface.frames?.columns ?? 1)) || 1;
    const mirror = (x: number): number =>
      Math.min(x + tile - 1 - 2 * (x % tile), texture.width - 1);
    surface.texture = rearrange(texture, [texture.width, texture.height], mirror, (y) => y);
  }
  return {
    on: 'trail',
    count: Math.ceil(clamp(life.max * Math.max(FPS / 2, 8 / seconds), 8, 1024)),
    pick:
      picked || palette
        ? {
            size: picked && toShares(picked, note),
            color: palette && [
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
        ...(palette ? { color: { oneOf: palette } } : toColoring(start, undefined, note)),
        ...surface,
      },
    },
  } as Child;
}
