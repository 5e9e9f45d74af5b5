import { vec3 } from 'gl-matrix';
import { checkNumber } from '../core/check.js';
import type { AttributeList } from './attribute-list.js';

/** Only `resetParticle` knows how long particles live, so `emit` judges by this many. */
const LIVES_SAMPLED = 1000;

/** In units a second. An origin that goes from rest to a higher speed than this has jumped. */
const JUMP_SPEED = 1000;

/** What an emitter needs of its `PSystem`. */
interface Parent {
  readonly particles: Pick<AttributeList, 'length' | 'columns' | 'catchUp'>;
  readonly origin: vec3;
  readonly emitRate: number;
  readonly maxParticles: number;
  addParticle(): void;
  removeDeadParticles(): void;
}

/** Gives each birth its own moment within the frame, and its own place on the origin's way. */
export class Emitter {
  /** The fraction of a birth that is carried over to the next frame. */
  private owed = 0;
  /** The origin at the start of the frame, once there has been one, and at its end. */
  private from?: vec3;
  private readonly to = vec3.create();
  /** Where it was at the birth at hand. */
  private readonly between = vec3.create();
  private wasMoving = false;

  reset(): void {
    this.owed = 0;
    this.from = undefined;
    this.wasMoving = false;
  }

  emit(system: Parent, dt: number): void {
    const { origin } = system;
    // The small extra keeps rounding from losing a birth that falls on the end of a frame.
    const due = this.owed + system.emitRate * checkNumber('dt', dt, 0);
    const births = Math.floor(due + 1e-9);
    if (births > 0) system.removeDeadParticles();
    this.owed = due - births;

    this.from ??= vec3.clone(origin);
    vec3.copy(this.to, origin);
    const distance = vec3.distance(this.from, origin);
    const hasMoved = dt > 0 && distance > 0 && (this.wasMoving || distance <= JUMP_SPEED * dt);
    if (dt > 0) this.wasMoving = distance > 0;
    try {
      this.giveBirth(system, births, dt, hasMoved);
    } finally {
      if (hasMoved) vec3.copy(origin, this.to);
      if (this.from) vec3.copy(this.from, origin);
    }
  }

  private giveBirth(system: Parent, births: number, dt: number, hasMoved: boolean): void {
    const { particles, origin, emitRate, maxParticles } = system;
    const { to, between } = this;
    const from = this.from!;
    let longestLife = 0;
    let deadInARow = 0;
    for (let later = Math.min(births, maxParticles) - 1; later >= 0; later--) {
      const index = particles.length;
      if (index >= maxParticles) break;
      const age = Math.max((later + this.owed) / emitRate, 0);
      // origin(birth) = to + (from - to) age / dt, which is where `resetParticle` finds it
      if (hasMoved) vec3.copy(origin, vec3.lerp(between, to, from, Math.min(age / dt, 1)));
      system.addParticle();
      // If `resetParticle` itself moves the origin, the whole way moves with it.
      for (let axis = 0; hasMoved && axis < 3; axis++) {
        from[axis] += origin[axis] - between[axis];
        to[axis] += origin[axis] - between[axis];
      }
      longestLife = Math.max(longestLife, particles.columns.lifeTime[index]);
      particles.catchUp(age, index);

      // After a long dt most are dead by now. Skip to those that may not be, with room to spare.
      deadInARow = particles.length > index ? 0 : deadInARow + 1;
      if (deadInARow === LIVES_SAMPLED) {
        later = Math.min(later, Math.ceil(2 * longestLife * emitRate) + 1);
      }
    }
  }
}
