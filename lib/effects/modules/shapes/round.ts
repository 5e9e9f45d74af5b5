// What the round shapes share: how far round their axis and how far out a particle is born.
import { optional } from 'valibot';
import { type Scalar, scalar, type ScalarLike } from '../../../kernel/scalar.js';
import { amount, integer, type Range, range } from '../../schema/fields.js';
import { type Chance, type Draws, pick } from '../formulas.js';

export const RADIUS = {
  radius: optional(range('Its radius. A range is even in radius, not in area.', { min: 0 }), 1),
};

export const ROUND = {
  thickness: optional(
    amount('The share of the radius that is filled, from the surface in.', { min: 0, max: 1 }),
    1,
  ),
  arc: optional(
    range('Radians about the axis, from +x, or from +y if the axis is near x. Default: all.', {
      unit: 'radians',
      usual: [0, 6.28],
      example: { min: 0, max: Math.PI },
    }),
  ),
  steps: optional(
    integer('Births go round in this many even steps, not at random.', 2, 65536, {
      usual: [2, 64],
      example: 12,
    }),
  ),
};

export interface Sweep {
  arc?: Range<ScalarLike>;
  steps?: number;
}

/** The angle about the axis. `aroundAxis` counts it from a quarter turn past where an arc does. */
export function angleOf({ arc, steps }: Sweep, random: Draws): Scalar {
  // share = (id / steps) mod 1, by letting 32 bits overflow
  const share: Chance = steps
    ? () => random.id!.mul(Math.ceil(2 ** 32 / steps)).toFraction()
    : random;
  return arc ? pick(arc, share).sub(Math.PI / 2) : share().mul(2 * Math.PI);
}

/** A share of the radius that is even by area: its square is even from (1 - thickness)² to 1. */
export function evenInDisc(thickness: ScalarLike, random: Chance): Scalar {
  const hole = scalar(1).sub(thickness);
  return hole.mul(hole).mix(1, random()).sqrt();
}

/** The same by volume, with cubes. */
export function evenInBall(thickness: ScalarLike, random: Chance): Scalar {
  if (thickness === 0) return scalar(1);
  // The greatest of three is below x with a chance of x³.
  if (thickness === 1) return random().max(random()).max(random());
  const hole = scalar(1).sub(thickness);
  const cube = hole.mul(hole).mul(hole).mix(1, random()).max(1e-9);
  // From x^(5/16), Newton's method for the cube root: y' = (2y + x / y²) / 3
  const quarter = cube.sqrt().sqrt();
  const improve = (y: Scalar): Scalar =>
    y
      .mul(2)
      .add(cube.div(y.mul(y)))
      .mul(1 / 3);
  return improve(improve(quarter.mul(quarter.sqrt().sqrt())));
}
