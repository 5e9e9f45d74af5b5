// What a kernel is told about the step, the ring and a run of births.
import { when } from '../../kernel/control.js';
import { Integer } from '../../kernel/integer.js';
import { type Condition, Scalar, scalar } from '../../kernel/scalar.js';
import type { Particle } from './particle.js';

/** Where each uniform stands in the array of values. */
export const AT = {
  dt: 0,
  seed: 1,
  /** A number in [0, 1) that changes with each step: see `land` in motion.ts. */
  dither: 2,
  /** 1 if particles have the emitter plane, and else 0. */
  isVaried: 3,
  /** The ring: the id and the slot of its oldest particle, and how many slots it has. */
  oldestId: 4,
  oldestSlot: 5,
  slots: 6,
  /** The same for the parents. */
  oldestParentId: 7,
  oldestParentSlot: 8,
  parentSlots: 9,
  /** From this place on, a slot belongs to a birth of this step. */
  firstFresh: 10,
  /** How many places are in use, and how many runs have births in this step. */
  placesInUse: 11,
  runCount: 12,
  /** A run of births, laid out as `RUN` says. */
  run: 16,
} as const;

type Name = keyof typeof AT;

export function uniform(name: Name): Scalar {
  return new Scalar({ kind: 'uniform', type: 'float', name, index: AT[name] });
}

function integer(name: Name): Integer {
  return new Integer({ kind: 'uniform', type: 'int', name, index: AT[name] });
}

export function isVaried(): Condition {
  return uniform('isVaried').greaterThan(0);
}

/** The scale of the particle's emitter. Its plane is read only if there is one. */
export function scaleOf(particle: Particle): Scalar {
  return when(isVaried(), () => particle.scale, scalar(1)).named('scale');
}

function placeOf(slot: Integer, oldest: Name, slots: Name): Scalar {
  const past = slot.toScalar().sub(uniform(oldest));
  return past.add(past.lessThan(0).select(uniform(slots), 0));
}

/** A slot, and what follows from where it is in the ring. */
export class Slot {
  /** How far the slot is from the oldest, going round the ring. */
  readonly place: Scalar;
  /** The same for its parent, and which of that parent's children it is. */
  private readonly parentPlace: Scalar;
  readonly sibling: Scalar;

  constructor(slotsPerParent = 1) {
    const slot = new Integer({ kind: 'slot', type: 'int' });
    const parentSlot = new Integer({ kind: 'parentSlot', type: 'int' });
    this.place = placeOf(slot, 'oldestSlot', 'slots').named('place');
    this.sibling = slot.add(parentSlot.mul(-slotsPerParent)).toScalar().named('sibling');
    this.parentPlace = placeOf(parentSlot, 'oldestParentSlot', 'parentSlots');
  }

  /** False for the slots between the newest and the oldest, which the GPU may pass over. */
  get isInUse(): Condition {
    return this.place.lessThan(uniform('placesInUse'));
  }

  /** The birth number of the particle, or of its parent, modulo 2³². */
  id(whose: 'own' | 'parent'): Integer {
    return whose === 'own'
      ? Integer.from(this.place).add(integer('oldestId'))
      : Integer.from(this.parentPlace).add(integer('oldestParentId'));
  }

  /** The key to the random numbers of the particle, or its parent, which is of kind number `kind`. */
  key(whose: 'own' | 'parent', kind: number): Integer {
    const id = this.id(whose);
    const key = id.hash().xor(integer('seed').add(Math.imul(kind, KIND_SALT)));
    key.node.name = 'key';
    return key;
  }
}

export const KIND_SALT = 0x85ebca6b;

/** The random streams. Force number n has `forces + n`. */
export const STREAM = {
  life: 0,
  position: 1,
  velocity: 2,
  color: 3,
  look: 4,
  forces: 5,
  speed: 24,
};
