// What a child needs to be a joint of a ribbon. render/looks/parts/joints.ts reads it.
import type { Integer } from '../../kernel/integer.js';
import { vector } from '../../kernel/vector.js';
import type { Particles } from '../description.js';
import { chooseLife } from './life-cycle.js';
import { chooseLook } from './look.js';
import type { Particle } from './particle.js';
import type { Recipe } from './recipe.js';

/** A joint that has children keeps its own life, since they work that out again from its key. */
export function sharesLife({ draw, children }: Particles): boolean {
  return draw.type === 'ribbon' && children.length === 0;
}

/** The joints of one parent share their luck, or the ribbon would be ragged. */
export function asJoint(
  { particles, index }: Recipe,
  parentKey: Integer,
  child: Particle,
): Particle {
  if (particles.draw.type !== 'ribbon') return child;
  const key = parentKey.add(index).hash();
  const { y, z } = chooseLook(particles.draw, key);
  const life = sharesLife(particles) ? chooseLife(particles, key) : child.life;
  return { ...child, life, look: vector(child.look.x, y, z) };
}

/** The ribbon's head is at the parent. Once that has died, the head ages as any joint does. */
export function withHead(child: Particle, parent: Particle): Particle {
  return { ...child, head: parent.position, link: parent.age.sub(parent.life).max(0) };
}
