// A particle's birth, and one step of its life. Every kernel is made of these two.
import { type Integer, randomStream } from '../../kernel/integer.js';
import { type Quaternion, rotate } from '../../kernel/quaternion.js';
import { type Scalar, scalar } from '../../kernel/scalar.js';
import { toVector, type Vector, vector } from '../../kernel/vector.js';
import type { Particles } from '../description.js';
import { shapes } from '../modules/shapes/index.js';
import { velocities } from '../modules/velocities/index.js';
import { onTick, TICK } from '../time.js';
import { collide } from './collisions.js';
import { carriage, sumForces } from './forces.js';
import { chooseLook } from './look.js';
import { land, travel } from './motion.js';
import { blankParticle, type Particle } from './particle.js';
import type { Recipe } from './recipe.js';
import { scaleOf, STREAM, uniform } from './uniforms.js';

/** The shortest life in seconds, and how many ticks longer one can be. Both fit a float32. */
export function lifeRange({ life }: Particles): { least: number; ticks: number } {
  const [least, most] = [life.min, life.max].map((seconds) => Math.fround(onTick(seconds)));
  return { least, ticks: Math.fround((most - least) / TICK) };
}

/** life = min + r (max - min), in whole ticks, and the same to the bit on every back end. */
export function chooseLife(particles: Particles, key: Integer): Scalar {
  const { least, ticks } = lifeRange(particles);
  if (ticks === 0) return scalar(least);
  const extra = randomStream(key, STREAM.life)().mul(ticks).single().floor();
  return extra.mul(TICK).add(least).single().named('life');
}

/** Where a particle is born from: an emitter, or its parent. */
export interface Source extends Partial<
  Pick<Particle, 'position' | 'velocity' | 'mark' | 'scale'>
> {
  turn?: Quaternion;
  tint?: Vector;
}

/** A particle of age 0. */
export function spawn(recipe: Recipe, key: Integer, source: Source): Particle {
  const { particles, parameters } = recipe;
  const { position: where, velocity: how } = particles;
  const shape = typeof where === 'function' ? where : shapes.build(where);
  const launch = typeof how === 'function' ? how : velocities.build(how);
  const offset = toVector(
    shape(randomStream(key, STREAM.position), vector(0, 0, 0), parameters),
    'the result of position',
  );
  const own = toVector(
    launch(randomStream(key, STREAM.velocity), offset, parameters),
    'the result of velocity',
  );

  const blank = blankParticle();
  const { position = blank.position, velocity = blank.velocity, turn } = source;
  const { mark = blank.mark, scale = blank.scale } = source;
  const toWorld = (v: Vector): Vector => (turn ? rotate(turn, v) : v).scale(scale);
  const particle: Particle = {
    ...{ ...blank, mark, scale, origin: position },
    ...(turn && { turn: turn.axis, turnW: turn.w }),
    position: position.add(toWorld(offset)).named('start'),
    velocity: velocity.add(toWorld(own)),
    life: chooseLife(particles, key),
    look: chooseLook(particles.draw, key, source.tint),
  };
  const carried = carriage(recipe, particle)?.(particle.age).velocity ?? blank.velocity;
  return { ...particle, velocity: particle.velocity.add(carried).named('launch') };
}

/** A stored particle, one step later. */
export function step(recipe: Recipe, key: Integer, own: Particle): Particle {
  const scale = recipe.isLocal ? scalar(1) : scaleOf(own);
  return { ...advance(recipe, key, { ...own, scale }, uniform('dt'), land), scale: own.scale };
}

/** The particle, `elapsed` seconds later. `add` adds its shift to its position. */
export function advance(
  recipe: Recipe,
  key: Integer,
  start: Particle,
  elapsed: Scalar,
  add = (position: Vector, shift: Vector): Vector => position.add(shift),
): Particle {
  const { colliders, children } = recipe.particles;
  // The dead must stay where they died if a child is to start there. Otherwise nobody looks.
  const h = children.length > 0 ? start.life.sub(start.age).clamp(0, elapsed).named('h') : elapsed;

  // A path's share of the velocity is set aside for the step, so that no force acts on it.
  const carry = carriage(recipe, start);
  const [before, after] = carry ? [carry(start.age), carry(start.age.add(h))] : [];
  const carried = before && after?.position.sub(before.position);
  const body = before ? { ...start, velocity: start.velocity.sub(before.velocity) } : start;

  const push = sumForces(recipe, key, body, h);
  const free = travel(body.velocity, push, h);
  if (carried) free.shift = free.shift.add(carried);
  const { shift, velocity, ...rest } =
    colliders.length > 0 ? collide(colliders, body, push, h, free, carried) : free;
  return {
    ...start,
    ...rest,
    position: add(start.position, shift),
    velocity: after ? velocity.add(after.velocity) : velocity,
    age: start.age.add(elapsed),
  };
}
