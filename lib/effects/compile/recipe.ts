import { followsEmitter } from '../../render/looks/look.js';
import type { Particles } from '../description.js';
import { forces } from '../modules/forces/index.js';
import type { Plane } from './particle.js';

/** All that the kernels of one kind of particle are made from. */
export interface Recipe {
  readonly particles: Particles;
  /** Its number within its layer, which keeps its random numbers apart from the others'. */
  readonly index: number;
  readonly planes: readonly Plane[];
  readonly isLocal: boolean;
  /** True if a negative delay has it born before its emitter is played. */
  readonly startsEarly: boolean;
  /** What a user's function gets as `parameters`. */
  readonly parameters: object;
}

/** True if a force is given in the other space than the one that the particles are in. */
export function hasForeignForce(particles: Particles, isLocal: boolean): boolean {
  return particles.forces.some(
    (force) => typeof force !== 'function' && force.space === (isLocal ? 'world' : 'local'),
  );
}

/** True if its look, or that of a descendant, follows the turn of its emitter. */
export function showsTurn({ draw, children }: Particles): boolean {
  return followsEmitter(draw) || children.some(({ effect }) => showsTurn(effect));
}

/** The planes that a kind of particle needs. The CPU leaves `emitter` out until one differs. */
export function planesOf(particles: Particles, isLocal: boolean, hasOwnLook: boolean): Plane[] {
  const { colliders, children } = particles;
  const tellsOfHits = colliders.length > 0 && children.some(({ on }) => on !== 'death');
  const knowsEmitter = !isLocal && hasForeignForce(particles, isLocal);
  const isCarried = particles.forces.some((f) => typeof f !== 'function' && forces.build(f).carry);
  const needs: Record<Plane, boolean> = {
    position: true,
    velocity: true,
    look: hasOwnLook || tellsOfHits,
    hit: tellsOfHits,
    emitter: true,
    origin: knowsEmitter,
    turn: knowsEmitter || showsTurn(particles),
    drift: isCarried || children.some(({ perDistance }) => perDistance),
    link: particles.draw.type === 'ribbon',
  };
  return (Object.keys(needs) as Plane[]).filter((plane) => needs[plane]);
}
