// Even spreads of directions, which several shapes are made from.
import { vec3 } from 'gl-matrix';
import { toVector, type Vector } from '../../../kernel/vector.js';
import type { Chance } from '../formulas.js';
import type { Triple } from '../../schema/fields.js';

/** A unit vector at right angles to the unit vector `axis`: u cos φ + w sin φ. */
export function aroundAxis(axis: Triple, random: Chance): Vector {
  const notAlong: Triple = Math.abs(axis[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0];
  const u = vec3.cross([0, 0, 0], axis, notAlong);
  const w = vec3.cross([0, 0, 0], axis, vec3.normalize(u, u));
  const angle = random().mul(2 * Math.PI);
  return toVector(u).scale(angle.cos()).add(toVector(w).scale(angle.sin()));
}

/**
 * A unit vector within `angle` of `axis`. Bands of equal height on a sphere have equal areas,
 * so it is cos θ that must be even, not θ:  cos θ = 1 - r (1 - cos angle).
 */
export function withinCone(axis: Triple, angle: number, random: Chance): Vector {
  const drop = random().mul(1 - Math.cos(angle));
  // sin² θ = 1 - (1 - drop)² = drop (2 - drop), which keeps its digits in a narrow cone
  const sine = drop.mul(drop.neg().add(2)).sqrt();
  const along = toVector(axis).scale(drop.neg().add(1));
  return along.add(aroundAxis(axis, random).scale(sine)).named('direction');
}

export function anyDirection(random: Chance): Vector {
  return withinCone([0, 1, 0], Math.PI, random);
}

/** A fraction whose cube is even, as a solid needs: P(all three < x) = x³. */
export function cubeRootOfRandom(random: Chance): ReturnType<Chance> {
  return random().max(random()).max(random());
}
