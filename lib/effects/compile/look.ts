// What chance decides about a particle's look, packed into three floats of 24 bits each:
//
//     x: red, green, blue      y: alpha, size (16 bits)      z: angle, spin, frame
//
// All that changes over life is left to the draw shader, which unpacks these.
import { type Integer, randomStream } from '../../kernel/integer.js';
import { type Scalar, scalar } from '../../kernel/scalar.js';
import { toVector, type Vector, vector } from '../../kernel/vector.js';
import type { Curve } from '../../render/looks/look.js';
import type { Chance } from '../modules/formulas.js';
import type { Draw } from '../modules/looks/index.js';
import type { VaryingColor } from '../schema/varying.js';
import { STREAM } from './inputs.js';

const rgbOf = (color: number[]): Vector => toVector(color.slice(0, 3));

/** `tint` multiplies the colour: it is what a child inherits. */
export function chooseLook(draw: Draw, key: Integer, tint: Vector = vector(1, 1, 1)): Vector {
  const { rgb, alpha } =
    draw.type === 'none'
      ? { rgb: vector(1, 1, 1), alpha: scalar(1) }
      : chooseColor(draw.color, randomStream(key, STREAM.color));
  const random = randomStream(key, STREAM.look);
  const byte = (channel: Scalar): Scalar => channel.mul(255).add(0.5).floor();
  return vector(
    rgb.mul(tint).map(byte).dot([65536, 256, 1]),
    byte(alpha).mul(65536).add(random().mul(65536).floor()),
    random().mul(2 ** 24),
  );
}

function chooseColor(
  { min, max, oneOf }: VaryingColor,
  random: Chance,
): { rgb: Vector; alpha: Scalar } {
  const r = random();
  if (!oneOf) return { rgb: rgbOf(min).mix(rgbOf(max), r), alpha: scalar(min[3]).mix(max[3], r) };
  let rgb = rgbOf(oneOf[0]);
  let alpha = scalar(oneOf[0][3]);
  for (let i = 1; i < oneOf.length; i++) {
    const isPicked = r.greaterThan(i / oneOf.length);
    rgb = rgb.unless(isPicked, rgbOf(oneOf[i]));
    alpha = isPicked.select(oneOf[i][3], alpha);
  }
  return { rgb, alpha };
}

/** The red, green and blue that a particle shows at the share `t` of its life. */
export function shownColor(draw: Draw, look: Vector, t: Scalar): Vector {
  const shifted = vector(1 / 65536, 1 / 256, 1)
    .scale(look.x)
    .map((part) => part.floor());
  const rgb = shifted.sub(vector(0, shifted.x, shifted.y).scale(256)).scale(1 / 255);
  return draw.type === 'none' ? rgb : rgb.mul(sample(draw.color.curve, t));
}

function sample({ keys, smooth }: Curve<number[]>, t: Scalar): Vector {
  let value = rgbOf(keys[0]?.[1] ?? [1, 1, 1]);
  for (let i = 1; i < keys.length; i++) {
    const span = Math.max(keys[i][0] - keys[i - 1][0], 1e-6);
    const u = t
      .sub(keys[i - 1][0])
      .div(span)
      .clamp(0, 1);
    // smoothstep: u² (3 - 2u)
    value = value.mix(rgbOf(keys[i][1]), smooth ? u.mul(u).mul(u.mul(-2).add(3)) : u);
  }
  return value;
}
