// For tests of PSystem and its subclasses.
import { BoundingBox, PSystem } from '../../lib/index.js';

export const BOX = new BoundingBox([-10, -10, -10], [10, 10, 10]);

/** The least subclass. `start` is a new particle's attributes, or a function that gives them. */
export class Jet extends PSystem {
  constructor(start = {}, options = {}) {
    super({ seed: 'test', ...options });
    this.start = start;
    this.resets = 0;
  }

  resetParticle(attribute) {
    this.resets++;
    attribute.position = this.origin;
    Object.assign(attribute, typeof this.start === 'function' ? this.start(this) : this.start);
  }

  update(dt) {
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
  }
}

/** An attribute with plain arrays for its vectors. */
export function plain(attribute) {
  const copy = (value) => (typeof value === 'object' ? [...value] : value);
  return Object.fromEntries(Object.entries(attribute).map(([key, value]) => [key, copy(value)]));
}

/** All the particles on a system's list, living or dead. */
export const listed = ({ particles }) =>
  Array.from({ length: particles.length }, (_, i) => plain(particles.get(i)));

export const alive = (system) => listed(system).filter(({ isAlive }) => isAlive);

/** A source of the given numbers, which fails if it is asked for more. `left` holds the rest. */
export function scripted(...left) {
  const random = () => {
    if (left.length === 0) throw new Error('Too many random numbers were drawn');
    return left.shift();
  };
  return Object.assign(random, { left });
}

/** The numbers of the book's program: Microsoft's rand(), cut to four decimal places. */
export function bookRandom() {
  let state = 1;
  return () => {
    state = (Math.imul(state, 214013) + 2531011) >>> 0;
    return (((state >>> 16) & 0x7fff) % 10000) * 0.0001;
  };
}
