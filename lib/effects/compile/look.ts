// What chance decides about a particle's look, packed into three floats of 24 bits each:
//
//     x: the red, green and blue that it inherits
//     y: its colour, and its size (16 bits)
//     z: its angle, spin and frame
//
// All the rest is left to the draw shader, which unpacks these.
import type { Rgba } from '../../core/parameter.js';
import { type Integer, randomStream } from '../../kernel/integer.js';
import type { Scalar } from '../../kernel/scalar.js';
import { toVector, type Vector, vector } from '../../kernel/vector.js';
import type { Key } from '../../render/looks/look.js';
import { sample } from '../modules/formulas.js';
import type { Draw } from '../modules/looks/index.js';
import { toLive } from '../schema/live.js';
import type { VaryingColor } from '../schema/varying.js';
import { STREAM } from './uniforms.js';

const rgbOf = (color: Rgba): Vector =>
  toVector(Array.isArray(color) ? color.slice(0, 3) : toLive(color));

/** A key that is random counts as the middle of its range. */
const middleOf = ([, min, max = min]: Key<Rgba>): Vector => rgbOf(min).mix(rgbOf(max), 0.5);

/** `tint` multiplies the colour: it is what a child inherits. */
export function chooseLook(draw: Draw, key: Integer, tint: Vector = vector(1, 1, 1)): Vector {
  // The colour's byte is a place in the palette, or else one of 256 steps from min to max.
  const choices = (draw.type !== 'none' && draw.color.oneOf?.length) || 256;
  const color = randomStream(key, STREAM.color)().mul(choices).single().floor();
  const random = randomStream(key, STREAM.look);
  const byte = (channel: Scalar): Scalar => channel.min(1).mul(255).add(0.5).floor();
  return vector(
    tint.map(byte).dot([65536, 256, 1]),
    color.mul(65536).add(random().mul(65536).floor()),
    random().mul(2 ** 24),
  );
}

/** The red, green and blue that a particle shows at the share `t` of its life. */
export function shownColor(draw: Draw, look: Vector, t: Scalar): Vector {
  const shifted = vector(1 / 65536, 1 / 256, 1)
    .scale(look.x)
    .map((part) => part.floor());
  const tint = shifted.sub(vector(0, shifted.x, shifted.y).scale(256)).scale(1 / 255);
  if (draw.type === 'none') return tint;
  const chosen = colorAt(draw.color, look.y.mul(1 / 65536).floor());
  return tint.mul(chosen).mul(sample(draw.color.curve, t, middleOf) ?? [1, 1, 1]);
}

function colorAt({ min, max, oneOf }: VaryingColor, byte: Scalar): Vector {
  if (!oneOf) return rgbOf(min).mix(rgbOf(max), byte.mul(1 / 255));
  return oneOf.map(rgbOf).reduce((rgb, next, i) => rgb.unless(byte.greaterThan(i - 0.5), next));
}
