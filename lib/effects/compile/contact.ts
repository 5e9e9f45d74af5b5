// The mechanics of a particle that touches surfaces: Newton's restitution and Coulomb's friction.
import { when } from '../../kernel/control.js';
import { always, type Condition, type Scalar } from '../../kernel/scalar.js';
import type { Vector } from '../../kernel/vector.js';
import type { Face } from '../modules/formulas.js';
import { satisfy } from './constraints.js';

/** A face of a collider, as one particle finds it. */
export interface Surface extends Face {
  kills: boolean;
  restitution: Scalar;
  friction: Scalar;
  /** Nearer than this, rounding cannot tell a gap from none. */
  margin: Scalar;
  touches: Condition;
  /** The same face, after another shift. */
  seenFrom(shift: Vector): Face;
}

/** A rebound whose hop would be shorter than this many seconds is the start of rest. */
const SHORTEST_HOP = 1 / 240;
/** A blow is faster than what the forces give in this many seconds. */
const SHORTEST_FALL = 1 / 60;

export const any = (conditions: Condition[]): Condition =>
  conditions.reduce((a, b) => a.or(b), always(false));

/** The second derivative of the gap to a surface: a · n + curvature v² */
export function opening(
  { normal, curvature }: Face,
  velocity: Vector,
  acceleration: Vector,
): Scalar {
  return acceleration.dot(normal).add(velocity.dot(velocity).mul(curvature ?? 0));
}

/** A speed that is only rounding, beside this velocity. */
export function noiseIn(velocity: Vector): Scalar {
  return velocity.abs().dot([1, 1, 1]).mul(1e-5).add(1e-7);
}

/** The velocity after hitting all the touched surfaces at once, and whether that was a real blow. */
export function bounce(
  surfaces: Surface[],
  velocity: Vector,
  acceleration: Vector,
): { velocity: Vector; isBlow: Condition } {
  const noise = noiseIn(velocity);
  const blows: Condition[] = [];
  const constraints = surfaces.map((surface) => {
    const { normal, touches, restitution, friction, margin } = surface;
    const outward = velocity.dot(normal);
    const press = opening(surface, velocity, acceleration).neg().max(0).named('press');
    // A hop takes 2 v / press, and rises v² / (2 press). One that rounding could make is none.
    const isBeyond = (speed: Scalar, least: Scalar): Condition =>
      speed
        .greaterThan(least.max(noise))
        .and(speed.mul(speed).greaterThan(press.mul(margin).mul(8)));
    blows.push(touches.and(isBeyond(outward.neg(), press.mul(SHORTEST_FALL))));
    // v' · n ≥ -restitution (v · n)
    const rebound = outward.mul(restitution);
    const hops = isBeyond(rebound.abs(), press.mul(SHORTEST_HOP / 2));
    return { normal, applies: touches, friction, slack: hops.select(rebound, 0) };
  });
  const { value, grip, along } = satisfy(velocity, constraints);

  // Coulomb: speed lost along the surface = friction × speed gained along the normal
  const braked = (): Vector => {
    const sliding = along(value);
    return value.sub(sliding.scale(grip.div(sliding.length().max(1e-12)).min(1)));
  };
  return {
    velocity: when(grip.greaterThan(0), braked, value).named('rebound'),
    isBlow: any(blows),
  };
}

/** What the surfaces that a particle lies on do to it. */
export interface Support {
  /** The acceleration with their push, and with their friction too. */
  supported: Vector;
  acceleration: Vector;
  /** The way that friction acts against, if the particle is sliding, and else 0. */
  heading: Vector;
  /** True if friction is enough to keep it at rest. */
  holds: Condition;
}

/** `lies` says for each surface whether the particle is on it and not leaving. */
export function support(
  surfaces: Surface[],
  lies: Condition[],
  velocity: Vector,
  acceleration: Vector,
): Support {
  // a' · n + curvature v² ≥ 0
  const { value, grip, along } = satisfy(
    acceleration,
    surfaces.map(({ normal, friction, curvature }, i) => ({
      ...{ normal, friction, applies: lies[i] },
      slack: velocity.dot(velocity).mul(curvature ?? 0),
    })),
  );
  const none = value.scale(0);
  const withFriction = (): Omit<Support, 'supported'> => {
    // Coulomb: it stays while the pull along the surface ≤ friction × the push of the surface.
    const pull = along(acceleration).named('pull');
    const holds = pull.dot(pull).atMost(grip.mul(grip));
    const slides = velocity.dot(velocity).greaterThan(0);
    const heading = pull.unless(slides, velocity).normalize();
    return {
      acceleration: value.sub(heading.scale(grip)).unless(holds.and(slides.not()), none),
      heading: none.unless(slides, heading),
      holds,
    };
  };
  const slippery = { acceleration: value, heading: none, holds: always(false) };
  return { supported: value, ...when(grip.greaterThan(0), withFriction, slippery) };
}
