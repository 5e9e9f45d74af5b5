// How a particle moves through one step.
import { when } from '../../kernel/control.js';
import { type Scalar, scalar } from '../../kernel/scalar.js';
import type { Vector } from '../../kernel/vector.js';
import { uniform } from './uniforms.js';

/** The forces of one step, which are taken to hold throughout it: dv/dt = acceleration - drag v. */
export interface Push {
  acceleration: Vector;
  drag?: Scalar;
}

/** How far a particle has gone, and how fast it then is. */
export interface Travel {
  shift: Vector;
  velocity: Vector;
}

/** After h seconds:  shift = v glide + a fall        v' = v decay + a glide */
export function factors(h: Scalar, drag?: Scalar): { glide: Scalar; fall: Scalar; decay: Scalar } {
  // glide = h        fall = h² / 2        decay = 1
  if (!drag) return { glide: h, fall: h.mul(h).mul(0.5), decay: scalar(1) };

  // glide = (1 - e^(-kh)) / k        fall = (h - glide) / k        decay = e^(-kh)
  // Writing e^x as its series to x⁴ lets k cancel, so no drag is too weak or too strong.
  const x = drag.mul(h);
  const series = (...terms: number[]): Scalar =>
    terms.map(scalar).reduceRight((rest, term) => rest.mul(x).add(term));
  const decay = scalar(1).div(series(1, 1, 1 / 2, 1 / 6, 1 / 24));
  return {
    glide: series(1, 1 / 2, 1 / 6, 1 / 24)
      .mul(decay)
      .mul(h)
      .named('glide'),
    fall: series(1 / 2, 1 / 3, 1 / 8, 1 / 24)
      .mul(decay)
      .mul(h)
      .mul(h)
      .named('fall'),
    decay: decay.named('decay'),
  };
}

/** It is exact, where Euler's method is off by a t dt / 2. */
export function travel(velocity: Vector, { acceleration, drag }: Push, h: Scalar): Travel {
  const { glide, fall, decay } = factors(h, drag);
  return {
    shift: velocity.scale(glide).add(acceleration.scale(fall)).named('shift'),
    velocity: velocity.scale(decay).add(acceleration.scale(glide)),
  };
}

/** Rounding costs a speed of up to 2⁻²⁴ |p| / dt. Beyond this speed × dt, that is over 1/4096. */
export const FAR = 4096;

/**
 * position + shift. Far from the origin, or in slow motion, a shift may be less than the gap
 * between two floats, and rounding would lose it in every step. So there it is dithered: a shift of
 * a tenth of the gap moves a whole gap in one step of ten.
 */
export function land(position: Vector, shift: Vector): Vector {
  const reach = uniform('dt').mul(FAR);
  const isFar = position.dot(position).greaterThan(reach.mul(reach)).named('isFar');
  const dithered = (): Vector =>
    shift.zip(position, (part, from) => {
      // shift' = gap floor(shift / gap + dither)
      const gap = from.ulp().max(2 ** -40);
      return part.div(gap).add(uniform('dither')).floor().mul(gap);
    });
  return position.add(when(isFar, dithered, shift));
}
