// Children pull. Each parent owns a block of child slots, and each of those watches the parent for
// its own moment. No particle writes to another, so the GPU needs no atomics and no read-back.
import { type Condition, type Scalar, scalar } from '../../kernel/scalar.js';
import { toVector, type Vector } from '../../kernel/vector.js';
import type { Child, Particles } from '../description.js';
import { TICK } from '../time.js';
import { bounces } from './collisions.js';
import { Inputs, type Particle, readParticle } from './inputs.js';
import { advance, chooseLife, spawn } from './life-cycle.js';
import { shownColor } from './look.js';
import { constantAcceleration } from './motion.js';

/** How many slots each parent owns. Each is born at most once. */
export function slotsPerParent({ on, count, times }: Child, parents: Particles): number {
  return on === 'collision' ? count * (times ?? (bounces(parents.colliders) ? 4 : 1)) : count;
}

/** Whether a slot's moment has come, and the parent's age at that moment. */
function momentOf(
  child: Child,
  parent: Particle,
  fullLife: Scalar,
  sibling: Scalar,
): { isDue: Condition; age: Scalar } {
  switch (child.on) {
    case 'death':
      return { isDue: parent.life.atMost(parent.age), age: parent.life };
    case 'collision':
      return { isDue: sibling.lessThan(parent.hits.mul(child.count)), age: parent.hitAge };
    case 'trail': {
      // age = (sibling + ½) life / count, in whole ticks
      const gap = fullLife
        .mul(Math.fround(1 / child.count / TICK))
        .single()
        .floor();
      const age = sibling.add(0.5).mul(gap).single().floor().mul(TICK);
      return { isDue: age.atMost(parent.age.min(parent.life)), age };
    }
  }
}

/** The parent's place and velocity at `age`, which is within the step that it has just made. */
function rewind(
  child: Child,
  parents: Particles,
  parent: Particle,
  age: Scalar,
): { position: Vector; velocity: Vector } {
  if (child.on === 'death') return parent;
  // Going back through a bounce would lead into the solid, so it stops there.
  const since = parents.colliders.length > 0 ? age.max(parent.hitAge) : age;
  const back = parent.age.min(parent.life).sub(since).max(0).named('back');
  // v(t - s) = v - a s        p(t - s) = p - s (v + v(t - s)) / 2
  const velocity = parent.velocity.sub(toVector(constantAcceleration(parents)).scale(back));
  const position = parent.position.sub(parent.velocity.add(velocity).scale(back.mul(0.5)));
  return { position: child.on === 'collision' ? parent.hitPosition : position, velocity };
}

/** One step of a child slot: wait, be born, or move on. `kinds` number the parent and the child. */
export function childStep(child: Child, parents: Particles, kinds: [number, number]): Particle {
  const inputs = new Inputs();
  const key = inputs.key('own', kinds[1]);
  const [own, parent] = [readParticle('own'), readParticle('parent')];
  const sibling = inputs.slot
    .add(inputs.parentSlot.mul(-slotsPerParent(child, parents)))
    .toScalar();
  const fullLife = chooseLife(parents, inputs.key('parent', kinds[0]));
  const moment = momentOf(child, parent, fullLife, sibling.named('sibling'));

  const { position, velocity } = rewind(child, parents, parent, moment.age);
  const share = Number(child.inherit.velocity);
  const newborn = spawn(child.effect, key, {
    position,
    velocity: share ? velocity.scale(share) : undefined,
    tint: child.inherit.color
      ? shownColor(parents.draw, parent.look, moment.age.div(fullLife))
      : undefined,
  });

  // The slots of a parent that is new still hold the children of the one before it.
  const isOwn = inputs.slot.toScalar().lessThan(inputs.scalar('firstFresh'));
  const wasBorn = isOwn.and(scalar(0).atMost(own.age)).named('wasBorn');
  const exists = wasBorn.or(moment.isDue).named('exists');
  const sinceBirth = moment.isDue.select(parent.age.sub(moment.age).single().max(0), 0);
  const elapsed = wasBorn.select(inputs.scalar('dt'), sinceBirth).named('elapsed');

  const next = advance(child.effect, key, either(wasBorn, own, newborn), elapsed);
  return { ...next, age: exists.select(next.age, -1), life: exists.select(next.life, 0) };
}

function either(condition: Condition, whenTrue: Particle, whenFalse: Particle): Particle {
  return {
    position: whenFalse.position.unless(condition, whenTrue.position),
    age: condition.select(whenTrue.age, whenFalse.age),
    velocity: whenFalse.velocity.unless(condition, whenTrue.velocity),
    life: condition.select(whenTrue.life, whenFalse.life),
    look: whenFalse.look.unless(condition, whenTrue.look),
    hits: condition.select(whenTrue.hits, whenFalse.hits),
    hitPosition: whenFalse.hitPosition.unless(condition, whenTrue.hitPosition),
    hitAge: condition.select(whenTrue.hitAge, whenFalse.hitAge),
  };
}
