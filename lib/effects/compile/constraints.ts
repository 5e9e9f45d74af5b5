// Surfaces only push. This finds the least change to a vector that satisfies several of them at
// once, which serves for the way out of a solid, for a bounce and for the support under a particle.
import { type Condition, type Scalar, scalar, type ScalarLike } from '../../kernel/scalar.js';
import type { Vector } from '../../kernel/vector.js';

/** Where it applies, it asks that  x · normal + slack ≥ 0. */
export interface Constraint {
  normal: Vector;
  slack: ScalarLike;
  applies: Condition;
  friction: ScalarLike;
}

export interface Solution {
  value: Vector;
  /** Σ friction × push, over the surfaces that pushed: the most that friction can change. */
  grip: Scalar;
  /** The part of a vector that lies along all the surfaces that pushed. */
  along(v: Vector): Vector;
}

/** Meets the constraint that is worst off, then the next without undoing that one, then a third. */
export function satisfy(start: Vector, constraints: Constraint[]): Solution {
  let value = start;
  let grip = scalar(0);
  // The ways pushed so far, at right angles to each other (Gram-Schmidt). `dual` is way / |way|².
  const ways: { way: Vector; dual: Vector; friction: Scalar }[] = [];

  for (let round = 0; round < Math.min(constraints.length, 3); round++) {
    const worst = findWorst(value, constraints);
    let { normal: way, friction } = worst;
    for (const earlier of ways) {
      const overlap = worst.normal.dot(earlier.dual);
      way = way.sub(earlier.way.scale(overlap));
      friction = friction.sub(earlier.friction.mul(overlap));
    }
    // A surface that is parallel to one before it leaves no new way to push.
    const squared = round === 0 ? scalar(1) : way.dot(way);
    const pushes = worst.lack.greaterThan(0).and(squared.greaterThan(1e-6));
    const inverse = pushes.select(scalar(1).div(squared.max(1e-6)), 0);
    const push = worst.lack.mul(inverse).named('push');
    value = value.add(way.scale(push));
    grip = grip.add(friction.mul(push));
    ways.push({ way, dual: way.scale(inverse), friction });
  }
  const along = (v: Vector): Vector =>
    ways.reduce((rest, { way, dual }) => rest.sub(way.scale(rest.dot(dual))), v);
  return { value, grip: grip.max(0), along };
}

function findWorst(
  value: Vector,
  constraints: Constraint[],
): { lack: Scalar; normal: Vector; friction: Scalar } {
  const all = constraints.map(({ normal, slack, applies, friction }) => ({
    lack: applies.select(value.dot(normal).add(slack).neg(), 0),
    normal,
    friction: scalar(friction),
  }));
  return all.reduce((worst, next) => {
    const isWorse = next.lack.greaterThan(worst.lack);
    return {
      lack: worst.lack.max(next.lack),
      normal: worst.normal.unless(isWorse, next.normal),
      friction: isWorse.select(next.friction, worst.friction),
    };
  });
}
