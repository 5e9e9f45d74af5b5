// The kernels of the particles that come from an emitter.
import { repeat } from '../../kernel/control.js';
import type { Clause } from '../../kernel/graph.js';
import { Integer } from '../../kernel/integer.js';
import { always, type Condition, Scalar, scalar } from '../../kernel/scalar.js';
import { lookUp, search } from '../../kernel/table.js';
import { Vector } from '../../kernel/vector.js';
import { FRACTION_BITS, RUN, RUN_LENGTH } from '../schema/run.js';
import { MOST_STEPS, TICK } from '../time.js';
import { advance, spawn, step } from './life-cycle.js';
import { changes, type Particle, readParticle } from './particle.js';
import type { Recipe } from './recipe.js';
import { AT, isVaried, Slot, uniform } from './uniforms.js';

/** Longer than a frame, so that a usual birth takes one. `MOST_STEPS` of them cover any delay. */
const EARLY_STEP = 1 / 16;

/** Gives number `part` of one of a run's fields. */
type Run = (name: keyof typeof RUN, part?: number) => Scalar;

/**
 * A newborn, at `age`. A negative delay gives births that are seconds old. While others are alive,
 * the ring cannot go back in time for them, so they take steps of their own.
 */
function bringUp(recipe: Recipe, key: Integer, start: Particle, age: Scalar): Particle {
  if (!recipe.startsEarly) return advance(recipe, key, start, age);
  return repeat(MOST_STEPS, always(), start, (now) => {
    const left = age.sub(now.age);
    const h = now.age.lessThan(now.life).select(left.min(EARLY_STEP), left);
    return [advance(recipe, key, now, h), h.lessThan(left)];
  });
}

/** Starts a birth at its own moment and place, and brings it to the end of the step. */
function newborn(recipe: Recipe, slot: Slot, run: Run, inherited: number): Particle {
  const three = (name: keyof typeof RUN): Vector =>
    new Vector(run(name, 0), run(name, 1), run(name, 2));
  const n = slot.place.sub(run('firstPlace')).named('n');

  // Integers, because a driver may regroup sums of floats, and the tick must be the same on all.
  const [count, whole, fraction, phase] = [n, run('wholeTicks'), run('fraction'), run('phase')].map(
    Integer.from,
  );
  const delay = count.mul(whole).add(count.mul(fraction).add(phase).shiftRight(FRACTION_BITS));
  const age = run('eldest').sub(delay.toScalar().mul(TICK)).single().max(0).named('age');

  const id = slot.id('own').add(Integer.from(run('others')).mul(-1));
  const key = slot.key('own', 0);
  const marks = { mark: three('mark'), scale: run('scale') };
  const link = n.lessThan(1).select(run('link'), 1);
  const placed = {
    scale: marks.scale,
    position: three('origin').add(three('spacing').scale(n)),
    velocity: three('velocity').scale(inherited),
    turn: {
      axis: three('turn').add(three('turning').scale(n)),
      w: run('turn', 3).add(run('turning', 3).mul(n)),
    },
  };
  // In local space the emitter stays at the origin, and its particles are moved when drawn.
  const start = spawn(recipe, key, { id, mark: marks.mark, ...(!recipe.isLocal && placed) });
  return { ...bringUp(recipe, key, start, age), ...marks, link };
}

/** On the CPU a kernel is called for each run, which it gets as uniforms. */
export function birthClauses(recipe: Recipe, inherited: number): Clause[] {
  const run: Run = (field, part) => {
    const name = `run${field[0].toUpperCase()}${field.slice(1)}${'XYZW'[part!] ?? ''}`;
    return new Scalar({
      kind: 'uniform',
      type: 'float',
      name,
      index: AT.run + RUN[field] + (part ?? 0),
    });
  };
  const own = readParticle('own', recipe.planes);
  const born = newborn(recipe, new Slot(), run, inherited);
  return [
    {
      writes: changes(
        own,
        born,
        recipe.planes.filter((plane) => plane !== 'emitter'),
      ),
    },
    { condition: isVaried().node, writes: changes(own, born, ['emitter']) },
  ];
}

export function stepClauses(recipe: Recipe, condition?: Condition): Clause[] {
  const own = readParticle('own', recipe.planes);
  const next = step(recipe, new Slot().key('own', 0), own);
  return [{ condition: condition?.node, writes: changes(own, next, recipe.planes) }];
}

export function plainStepClauses(recipe: Recipe): Clause[] {
  const own = readParticle('own', recipe.planes);
  const next = advance(
    recipe,
    new Slot().key('own', 0),
    { ...own, scale: scalar(1) },
    uniform('dt'),
  );
  return [{ writes: changes(own, { ...next, scale: own.scale }, recipe.planes) }];
}

/** On the GPU one pass does it all: old particles move, and new ones look their run up. */
export function feedbackClauses(recipe: Recipe, inherited: number): Clause[] {
  const slot = new Slot();
  const isOld = slot.place.lessThan(uniform('firstFresh'));
  const firstPlaceOf = (run: Integer): Scalar => lookUp('runs', run.mul(RUN_LENGTH / 4))[0].x;
  const first = search(uniform('runCount'), firstPlaceOf, slot.place).mul(RUN_LENGTH / 4);
  const floats = Array.from({ length: RUN_LENGTH / 4 }, (_, i) => {
    const [{ x, y, z }, w] = lookUp('runs', first.add(i));
    return [x, y, z, w];
  }).flat();
  const born = newborn(recipe, slot, (field, part = 0) => floats[RUN[field] + part], inherited);
  const own = readParticle('own', recipe.planes);
  return [
    ...stepClauses(recipe, isOld),
    { condition: isOld.not().and(slot.isInUse).node, writes: changes(own, born, recipe.planes) },
  ];
}
