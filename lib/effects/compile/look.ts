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
import { DRAW, ROUNDS, STREAM_STEP, streamOf } from '../../render/looks/parts/chance.js';
import { sample } from '../modules/formulas.js';
import type { Draw } from '../modules/looks/index.js';
import { toLive } from '../schema/live.js';
import type { VaryingColor } from '../schema/varying.js';
import { STREAM } from './uniforms.js';

const rgbOf = (color: Rgba): Vector =>
  toVector(Array.isArray(color) ? color.slice(0, 3) : toLive(color));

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
  const { curve, perChannel, clamps } = draw.color;
  const held = (what: typeof clamps, rgb: Vector): Vector =>
    clamps === what ? rgb.map((channel) => channel.clamp(0, 1)) : rgb;
  const colorOf = ([, min, max, n]: Key<Rgba>): Vector =>
    max ? held('keys', pick(min, max, look, n!, perChannel)) : rgbOf(min);
  const overLife = held('curve', sample(curve, t, colorOf) ?? vector(1, 1, 1));
  return tint.mul(colorAt(draw.color, look)).mul(overLife);
}

/** The draw shader's `chance`, for one stream. */
export function chanceOf(bits: Scalar, stream: number): Scalar {
  const over = (n: Scalar, divisor: number): Scalar => n.mul(1 / divisor).floor();
  const low12 = (n: Scalar): Scalar => n.sub(over(n, 4096).mul(4096));
  let [a, b] = [over(bits, 4096), low12(bits)];
  for (let round = 0; round < ROUNDS; round++) {
    const k = low12(b.add((STREAM_STEP * stream) % 4096));
    [a, b] = [b, low12(a.add(over(k.mul(k), 64)))];
  }
  return b.add(0.5).mul(1 / 4096);
}

/** min + r (max - min), with one r for all channels or one for each. */
function pick(min: Rgba, max: Rgba, look: Vector, draw: number, perChannel?: boolean): Vector {
  const r = (channel: number): Scalar => chanceOf(look.z, streamOf('color', draw) + channel);
  const span = rgbOf(max).sub(rgbOf(min));
  return rgbOf(min).add(perChannel ? span.mul(vector(r(0), r(1), r(2))) : span.scale(r(0)));
}

function colorAt({ min, max, oneOf, perChannel }: VaryingColor, look: Vector): Vector {
  const byte = look.y.mul(1 / 65536).floor();
  if (!oneOf && perChannel) return pick(min, max, look, DRAW.range, true);
  if (!oneOf) return rgbOf(min).mix(rgbOf(max), byte.mul(1 / 255));
  return oneOf.map(rgbOf).reduce((rgb, next, i) => rgb.unless(byte.greaterThan(i - 0.5), next));
}
