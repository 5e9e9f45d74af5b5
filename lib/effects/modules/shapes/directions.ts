// Even spreads of directions, which several shapes are made from.
import { scalar, type ScalarLike } from '../../../kernel/scalar.js';
import { toVector, type Vector, vector, type VectorLike } from '../../../kernel/vector.js';
import type { Chance } from '../formulas.js';
import { angleOf, type Sweep } from './round.js';

/** A unit vector at right angles to the unit vector `axis`: u cos φ + w sin φ. */
export function aroundAxis(direction: VectorLike, random: Chance, sweep: Sweep = {}): Vector {
  const axis = toVector(direction);
  const notAlong = vector(0, 1, 0).unless(axis.x.abs().lessThan(0.9), [1, 0, 0]);
  const u = axis.cross(notAlong).normalize();
  const angle = angleOf(sweep, random);
  return u.scale(angle.cos()).add(axis.cross(u).scale(angle.sin()));
}

/**
 * A unit vector within `angle` of `axis`. Bands of equal height on a sphere have equal areas,
 * so it is cos θ that must be even, not θ:  cos θ = 1 - r (1 - cos angle).
 */
export function withinCone(
  axis: VectorLike,
  angle: ScalarLike,
  random: Chance,
  sweep?: Sweep,
): Vector {
  // 1 - cos angle = 2 sin²(angle / 2)
  const half = scalar(angle).mul(0.5).sin();
  const drop = random().mul(half.mul(half).mul(2));
  // sin² θ = 1 - (1 - drop)² = drop (2 - drop), which keeps its digits in a narrow cone
  const sine = drop.mul(drop.neg().add(2)).sqrt();
  const along = toVector(axis).scale(drop.neg().add(1));
  return along.add(aroundAxis(axis, random, sweep).scale(sine)).named('direction');
}

export function anyDirection(random: Chance): Vector {
  return withinCone([0, 1, 0], Math.PI, random);
}
