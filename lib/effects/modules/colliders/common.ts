import { optional } from 'valibot';
import type { Scalar } from '../../../kernel/scalar.js';
import type { Vector } from '../../../kernel/vector.js';
import { MISS, type Solid } from '../formulas.js';
import { choice, flag, number } from '../../schema/fields.js';

/** The options that every collider has. */
export const RESPONSE = {
  response: optional(
    choice('What becomes of a particle that hits it.', ['bounce', 'kill']),
    'bounce',
  ),
  restitution: optional(
    number('The share of its speed toward the surface that a bounce gives back.', {
      min: 0,
      max: 1,
    }),
    0.5,
  ),
  friction: optional(
    number("Coulomb's coefficient: how much a bounce or a slide is braked.", {
      min: 0,
      usual: [0, 1],
    }),
    0,
  ),
};

export const BOUNDS = {
  bounds: optional(flag('Keeps particles in, where an obstacle keeps them out.'), false),
};

/** Where the line from + t × step goes into a shape and comes out. It misses if enter ≥ exit. */
type Crossing = (from: Vector, step: Vector) => { enter: Scalar; exit: Scalar };

/** Makes a convex shape an obstacle, or makes all that is outside it solid. */
export function convexSolid(cross: Crossing, surface: Solid['surface'], bounds: boolean): Solid {
  if (bounds) {
    return {
      sweep(from, to) {
        const wasOutside = surface(from).distance.greaterThan(0);
        const fraction = wasOutside.select(0, cross(from, to.sub(from)).exit.clamp(0, 1));
        return surface(to).distance.greaterThan(0).select(fraction, MISS);
      },
      surface(point) {
        const { normal, distance } = surface(point);
        return { normal: normal.scale(-1), distance: distance.neg() };
      },
    };
  }
  return {
    sweep(from, to) {
      // Testing the whole line, and not only its end, is what stops a fast particle tunnelling.
      const { enter, exit } = cross(from, to.sub(from));
      const headsIn = enter
        .lessThan(exit)
        .and(enter.lessThan(1))
        .and(enter.add(exit).greaterThan(0));
      return headsIn.or(surface(to).distance.lessThan(0)).select(enter.clamp(0, 1), MISS);
    },
    surface,
  };
}
