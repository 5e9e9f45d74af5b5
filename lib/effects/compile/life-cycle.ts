// A particle's birth, and one step of its life. Every kernel is made of these two.
import { type Integer, randomStream } from '../../kernel/integer.js';
import { type Scalar, scalar } from '../../kernel/scalar.js';
import { toVector, type Vector, vector } from '../../kernel/vector.js';
import type { Particles } from '../description.js';
import { shapes } from '../modules/shapes/index.js';
import { onTick, TICK } from '../time.js';
import { velocities } from '../modules/velocities/index.js';
import { collide } from './collisions.js';
import { type Particle, STREAM } from './inputs.js';
import { chooseLook } from './look.js';
import { carriage, move, sumForces } from './motion.js';

/** life = min + r (max - min), in whole ticks, and the same to the bit on every back end. */
export function chooseLife({ life }: Particles, key: Integer): Scalar {
  const [min, max] = [life.min, life.max].map((seconds) => Math.fround(onTick(seconds)));
  if (min === max) return scalar(min);
  const ticks = randomStream(key, STREAM.life)().mul(Math.fround((max - min) / TICK));
  return ticks.single().floor().mul(TICK).add(min).single().named('life');
}

/** Where a particle is born from: the emitter, or its parent. */
export interface Source {
  position: Vector;
  /** Turns a vector from the source's own space into the world's. */
  turn?: (own: Vector) => Vector;
  velocity?: Vector;
  tint?: Vector;
}

/** A particle of age 0. */
export function spawn(particles: Particles, key: Integer, source: Source): Particle {
  const { position: where, velocity: how } = particles;
  const { turn = (own) => own } = source;
  const shape = typeof where === 'function' ? where : shapes.build(where);
  const launch = typeof how === 'function' ? how : velocities.build(how);
  const offset = toVector(shape(randomStream(key, STREAM.position)), 'the result of position');
  const own = toVector(
    launch(randomStream(key, STREAM.velocity), offset),
    'the result of velocity',
  );

  const age = scalar(0);
  const life = chooseLife(particles, key);
  const extras = [source.velocity, carriage(particles, life)?.(age).velocity];
  return {
    position: source.position.add(turn(offset)).named('start'),
    velocity: extras
      .reduce<Vector>((sum, extra) => (extra ? sum.add(extra) : sum), turn(own))
      .named('launch'),
    age,
    life,
    look: chooseLook(particles.draw, key, source.tint),
    hits: scalar(0),
    hitPosition: vector(0, 0, 0),
    hitAge: scalar(0),
  };
}

/** The particle, `elapsed` seconds later. */
export function advance(
  particles: Particles,
  key: Integer,
  start: Particle,
  elapsed: Scalar,
): Particle {
  const { colliders, children } = particles;
  // The dead must stay where they died if a child is to start there. Otherwise nobody looks.
  const stops = colliders.length > 0 || children.length > 0;
  const h = stops ? start.life.sub(start.age).clamp(0, elapsed).named('h') : elapsed;

  // A path's share of the velocity is set aside for the step, so that no force acts on it.
  const carry = carriage(particles, start.life);
  const [before, after] = carry ? [carry(start.age), carry(start.age.add(h))] : [];
  const carried = before && after?.position.sub(before.position);
  let next = before ? { ...start, velocity: start.velocity.sub(before.velocity) } : start;

  const push = sumForces(particles, key, next, h);
  if (colliders.length > 0) {
    next = collide(colliders, next, push, h, carried);
  } else {
    next = { ...next, ...move(next, push, h) };
    if (carried) next.position = next.position.add(carried);
  }
  if (after) next.velocity = next.velocity.add(after.velocity);
  return { ...next, age: start.age.add(elapsed) };
}
