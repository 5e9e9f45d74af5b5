// Children pull. Each parent owns a block of child slots, and each of those watches the parent for
// its own moment. No particle writes to another, so the GPU needs no atomics and no read-back.
import { when } from '../../kernel/control.js';
import type { Clause } from '../../kernel/graph.js';
import type { Integer } from '../../kernel/integer.js';
import { turnUpTo } from '../../kernel/quaternion.js';
import { always, type Scalar, scalar } from '../../kernel/scalar.js';
import type { Vector } from '../../kernel/vector.js';
import type { Child } from '../description.js';
import { paceOf, steadyAcceleration } from './forces.js';
import { advance, chooseLife, spawn, step } from './life-cycle.js';
import { shownColor } from './look.js';
import { momentOf, slotsPerParent } from './moments.js';
import { changes, type Particle, readParticle } from './particle.js';
import { withPicks } from './pick.js';
import { type Recipe, showsTurn } from './recipe.js';
import { asJoint, withHead } from './ribbon.js';
import { isVaried, scaleOf, Slot, uniform } from './uniforms.js';

/** How fast a particle moves at the velocity v:  u = v + (pace - 1) (v - drift) */
function paced(recipe: Recipe, key: Integer, particle: Particle, v: Vector): Vector {
  return v.add(v.sub(particle.drift).scale(paceOf(recipe, key, particle).sub(1)));
}

/** The parent's place and velocity at `age`, which is within the step that it has just made. */
function rewind(
  child: Child,
  parents: Recipe,
  key: Integer,
  parent: Particle,
  age: Scalar,
): { position: Vector; velocity: Vector } {
  if (child.on === 'death') return parent;
  // Going back through a bounce would lead into the solid, so it stops there.
  const since = parents.particles.colliders.length > 0 ? age.max(parent.hitAge) : age;
  const back = parent.age.min(parent.life).sub(since).max(0).named('back');
  // v(t - s) = v - a s        p(t - s) = p - s paced((v + v(t - s)) / 2)
  const velocity = parent.velocity.sub(steadyAcceleration(parents, key, parent).scale(back));
  const mean = paced(parents, key, parent, parent.velocity.add(velocity).scale(0.5));
  const position = parent.position.sub(mean.scale(back));
  return { position: child.on === 'collision' ? parent.hitPosition : position, velocity };
}

/** One step of a child slot. It pays for a birth only in the step that has one. */
export function childClauses(
  child: Child,
  recipe: Recipe,
  parents: Recipe,
): Record<'reset' | 'step', Clause[]> {
  const slot = new Slot(slotsPerParent(child, parents.particles));
  const [key, parentKey] = [slot.key('own', recipe.index), slot.key('parent', parents.index)];
  const [own, stored] = [
    readParticle('own', recipe.planes),
    readParticle('parent', parents.planes),
  ];
  const parent = { ...stored, scale: recipe.isLocal ? scalar(1) : scaleOf(stored) };
  const planes = recipe.planes.filter((plane) => plane !== 'emitter');

  const fullLife = chooseLife(parents.particles, parentKey);
  const moving = { ...parent, velocity: paced(parents, parentKey, parent, parent.velocity) };
  const moment = momentOf(child, moving, parentKey, fullLife, slot.sibling);
  const { position, velocity } = rewind(child, parents, parentKey, parent, moment.age);
  const newborn = spawn(recipe, key, {
    ...{ position, mark: parent.mark, scale: parent.scale },
    id: slot.id('own'),
    turn: child.inherit.direction ? turnUpTo(velocity) : undefined,
    velocity: velocity.scale(Number(child.inherit.velocity)),
    tint: child.inherit.color
      ? shownColor(parents.particles.draw, parent.look, moment.age.div(fullLife))
      : undefined,
  });
  const joint = asJoint(recipe, parentKey, newborn);
  const start = withPicks(child, joint, moment.age.div(fullLife));
  if (showsTurn(recipe.particles) && !child.inherit.direction) {
    [start.turn, start.turnW] = [parent.turn, parent.turnW];
  }
  const born = withHead(
    advance(recipe, key, start, parent.age.sub(moment.age).single().max(0)),
    parent,
  );

  // The slots of a parent that is new still hold the children of the one before it.
  const isFresh = uniform('firstFresh').atMost(slot.place).named('isFresh');
  const unborn = { ...own, age: scalar(-1), life: scalar(0) };
  // The dead go on ageing only if their children or their ribbon must know how long ago they died.
  const isBorn = scalar(0).atMost(own.age);
  const moves =
    recipe.particles.children.length > 0 || planes.includes('link')
      ? isBorn
      : isBorn.and(own.age.lessThan(own.life));
  const isDue = when(isBorn.not(), () => moment.isDue.and(slot.isInUse), always(false)).named(
    'isDue',
  );
  const reset = [
    { condition: isFresh.node, writes: changes(own, unborn, planes) },
    { condition: isFresh.and(isVaried()).node, writes: changes(own, stored, ['emitter']) },
  ];
  const clauses = [
    {
      condition: moves.named('moves').node,
      writes: changes(own, withHead(step(recipe, key, own), parent), planes),
    },
    { condition: isDue.node, writes: changes(own, born, planes) },
  ];
  return { reset, step: clauses };
}
