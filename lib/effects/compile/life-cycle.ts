// A particle's birth, and one step of its life. Every kernel is made of these two.
import { type Integer, randomStream } from '../../kernel/integer.js';
import { type Quaternion, rotate } from '../../kernel/quaternion.js';
import { type Scalar, scalar } from '../../kernel/scalar.js';
import { toVector, type Vector, vector } from '../../kernel/vector.js';
import type { Particles } from '../description.js';
import { type Draws, pick } from '../modules/formulas.js';
import { shapes } from '../modules/shapes/index.js';
import { applyTransform } from '../modules/transform.js';
import { velocities } from '../modules/velocities/index.js';
import { toLive } from '../schema/live.js';
import { onTick, TICK } from '../time.js';
import { collide } from './collisions.js';
import { carriage, limited, paceOf, sumForces } from './forces.js';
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
  /** The birth number, which from an emitter counts that emitter's births alone. */
  id: Integer;
  turn?: Quaternion;
  tint?: Vector;
}

/** A particle of age 0. */
export function spawn(recipe: Recipe, key: Integer, source: Source): Particle {
  const { particles, parameters } = recipe;
  const { position: where, velocity: how } = particles;
  const shape = typeof where === 'function' ? where : shapes.build(where);
  const launch = typeof how === 'function' ? how : velocities.build(how);
  const draws = (stream: number): Draws =>
    Object.assign(randomStream(key, stream), { id: source.id });
  const spot = toVector(
    shape(draws(STREAM.position), vector(0, 0, 0), parameters),
    'the result of position',
  );
  const way = toVector(launch(draws(STREAM.velocity), spot, parameters), 'the result of velocity');
  const speed = particles.speed ? pick(toLive(particles.speed), draws(STREAM.speed)) : 1;
  const [offset, own] = applyTransform(particles.transform, spot, way.scale(speed));

  const blank = blankParticle();
  const { position, velocity, mark, scale, turn } = { ...blank, turn: undefined, ...source };
  const toWorld = (v: Vector): Vector => (turn ? rotate(turn, v) : v).scale(scale);
  return {
    ...{ ...blank, mark, scale, origin: position },
    ...(turn && { turn: turn.axis, turnW: turn.w }),
    position: position.add(toWorld(offset)).named('start'),
    velocity: velocity.add(toWorld(own)).named('launch'),
    life: chooseLife(particles, key),
    look: chooseLook(particles.draw, key, source.tint),
  };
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

  // What paths and orbits added to the velocity is set aside, so that no force acts on it.
  const carried = carriage(recipe, key, start, h);
  const [half, end] = [h.mul(0.5), start.age.add(h)];
  let body = { ...start, velocity: start.velocity.sub(start.drift) };
  body = { ...body, velocity: limited(recipe, key, body, half) };
  const { acceleration, drag } = sumForces(recipe, key, body, h);

  // With dp/dt = pace × v, it is pace × v that moves as usual, under pace × a.
  const pace = paceOf(recipe, key, { ...body, age: start.age.add(half) });
  body = { ...body, velocity: body.velocity.scale(pace) };
  const push = { acceleration: acceleration.scale(pace), drag };
  const free = travel(body.velocity, push, h);
  if (carried) free.shift = free.shift.add(carried.shift);
  const { shift, velocity, ...rest } =
    colliders.length > 0 ? collide(colliders, body, push, h, free, carried?.shift) : free;

  const drift = carried?.velocity ?? start.drift;
  return {
    ...{ ...start, ...rest, drift },
    position: add(start.position, shift),
    velocity: limited(recipe, key, { ...body, velocity: velocity.over(pace), age: end }, half).add(
      drift,
    ),
    age: start.age.add(elapsed),
    travelled: children.some((child) => child.perDistance)
      ? start.travelled.add(shift.length())
      : start.travelled,
  };
}
