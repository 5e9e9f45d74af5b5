// A step among colliders: move, stop at the first surface on the way, respond, and go on.
import { type Condition, type Scalar, scalar } from '../../kernel/scalar.js';
import type { Vector } from '../../kernel/vector.js';
import { colliders as modules } from '../modules/colliders/index.js';
import type { Particles } from '../description.js';
import { TICK } from '../time.js';
import type { Particle } from './inputs.js';
import { move, type Push } from './motion.js';

type Colliders = Particles['colliders'];

interface Contact {
  /** How far along the line. Above 1 where there is no contact. */
  fraction: Scalar;
  point: Vector;
  normal: Vector;
  /** 1 or 0. */
  kills: Scalar;
  restitution: Scalar;
  friction: Scalar;
}

export function bounces(colliders: Colliders): boolean {
  return colliders.some(({ response }) => response === 'bounce');
}

/**
 * A step has a leg for each face that can meet in a corner, and one more to leave by. Time that is
 * left after these is spent standing still, never in a solid.
 */
function countLegs(colliders: Colliders): number {
  if (!bounces(colliders)) return 1;
  const facesOf = (c: Colliders[0]): number =>
    c.type === 'plane' ? 1 : c.type === 'box' && c.bounds ? 3 : 2;
  const faces = colliders.reduce((sum, collider) => sum + facesOf(collider), 0);
  return 1 + Math.min(faces, 3);
}

/** Moves a particle for `h` seconds. `carried` is what its path adds on the way. */
export function collide(
  colliders: Colliders,
  start: Particle,
  push: Push,
  h: Scalar,
  carried?: Vector,
): Particle {
  let { position, velocity, life, hitPosition, hitAge } = start;
  let { acceleration } = push;
  let remaining = h;
  let struck: Condition | undefined;

  for (let leg = 0; leg < countLegs(colliders); leg++) {
    const free = move({ position, velocity }, { ...push, acceleration }, remaining);
    if (carried && leg === 0) free.position = free.position.add(carried);
    const contact = firstContact(colliders, position, free.position.named('free'));
    const touches = contact.fraction.atMost(1).and(remaining.greaterThan(0)).named('touches');
    const dies = touches.and(contact.kills.greaterThan(0)).named('dies');
    const impact = velocity.mix(free.velocity, contact.fraction).named('impact');
    const left = remaining.mul(contact.fraction.neg().add(1)).named('left');
    const age = start.age.add(h.sub(left).div(TICK).floor().mul(TICK));
    const after = respond(contact, impact, acceleration, left);

    // Lying on a surface touches it in every step, but only a real blow is a collision.
    const isBlow = impact
      .dot(contact.normal)
      .lessThan(acceleration.dot(contact.normal).min(0).mul(h));
    const strikes = dies.or(touches.and(isBlow));
    struck = struck?.or(strikes) ?? strikes;
    hitPosition = hitPosition.unless(strikes, contact.point);
    hitAge = strikes.select(age, hitAge);
    life = dies.select(age, life);

    // A bounce starts just off the surface, so that rounding cannot leave it inside.
    const skin = contact.point
      .map((part) => part.abs())
      .dot([1e-6, 1e-6, 1e-6])
      .add(1e-5);
    const clear = contact.point.add(contact.normal.scale(dies.select(0, skin)));
    position = free.position.unless(touches, clear);
    velocity = free.velocity.unless(touches, after.velocity.unless(dies, impact));
    acceleration = after.acceleration;
    remaining = touches.and(dies.not()).select(left, 0);
  }
  const hits = start.hits.add(struck!.select(1, 0));
  return { ...start, position, velocity, life, hits, hitPosition, hitAge };
}

function firstContact(colliders: Colliders, from: Vector, to: Vector): Contact {
  const contacts = colliders.map((collider): Contact => {
    const solid = modules.build(collider);
    const fraction = solid.sweep(from, to).named('fraction');
    const reached = from.mix(to, fraction.min(1));
    const { normal, distance } = solid.surface(reached);
    return {
      fraction,
      point: reached.sub(normal.scale(distance)).named('contact'),
      normal,
      kills: scalar(collider.response === 'kill' ? 1 : 0),
      restitution: scalar(collider.restitution),
      friction: scalar(collider.friction),
    };
  });
  return contacts.reduce((first, next) => {
    const isSooner = next.fraction.lessThan(first.fraction);
    return {
      fraction: first.fraction.min(next.fraction),
      point: first.point.unless(isSooner, next.point),
      normal: first.normal.unless(isSooner, next.normal),
      kills: isSooner.select(next.kills, first.kills),
      restitution: isSooner.select(next.restitution, first.restitution),
      friction: isSooner.select(next.friction, first.friction),
    };
  });
}

/** The velocity and acceleration for the `left` seconds after a bounce. */
function respond(
  { normal, restitution, friction }: Contact,
  impact: Vector,
  acceleration: Vector,
  left: Scalar,
): { velocity: Vector; acceleration: Vector } {
  // v' · n = -restitution (v · n)
  const outward = impact.dot(normal);
  const rebound = outward.mul(restitution).neg().max(outward);

  // A hop takes 2 rebound / press. If it would be over within the step, the particle slides.
  const press = acceleration.dot(normal).neg().max(0);
  const support = rebound.mul(2).lessThan(press.mul(left)).select(press, 0).named('support');
  const leaving = support.greaterThan(0).select(0, rebound);

  // Coulomb: speed lost along the surface = friction × speed gained along the normal
  const along = impact.sub(normal.scale(outward));
  const gained = leaving.sub(outward).max(0).add(support.mul(left));
  const kept = friction.mul(gained).div(along.length().max(1e-12)).neg().add(1).max(0);
  return {
    velocity: along.scale(kept).add(normal.scale(leaving)).named('rebound'),
    acceleration: acceleration.add(normal.scale(support)),
  };
}
