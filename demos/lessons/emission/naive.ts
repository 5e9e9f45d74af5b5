// Three small emitters, each better than the last, to set beside the library's.
import { vec3 } from 'gl-matrix';
import { type Attribute, PSystem, randomVector, type RenderState } from 'psystem';

type Triple = [number, number, number];

/** What a particle is like, whichever emitter makes it. */
export interface Spray {
  life: number;
  /** The corners of the box that its velocity is picked from. */
  min: Triple;
  max: Triple;
}

/** With a hair to spare, so that rounding cannot decide what falls exactly on a frame. */
function hasReached(value: number, mark: number): boolean {
  return value + 1e-9 > mark;
}

abstract class Naive extends PSystem {
  constructor(
    private readonly spray: Spray,
    emitRate: number,
  ) {
    super({ emitRate, size: 6, seed: 1 });
  }

  protected abstract giveBirth(dt: number): void;

  resetParticle(particle: Attribute): void {
    vec3.copy(particle.position, this.origin);
    randomVector(this.random, particle.velocity, this.spray.min, this.spray.max);
    // A little short, because an age is a sum of rounded steps.
    particle.lifeTime = this.spray.life - 0.001;
    particle.color = [1, 0.6, 0.2, 1];
  }

  update(dt: number): void {
    this.particles.move(dt);
    this.particles.age(dt);
    this.removeDeadParticles();
    this.giveBirth(dt);
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    state.pointScaleEnable = state.zWriteEnable = false;
  }
}

/** The emitter of Luna's DirectX 11 book. */
export class OnceAFrame extends Naive {
  private timer = 0;

  protected giveBirth(dt: number): void {
    this.timer += dt;
    if (hasReached(this.timer, 1 / this.emitRate)) {
      this.addParticle();
      this.timer = 0;
    }
  }
}

/** It makes the right number, but all at the end of the frame. */
export class InHeaps extends Naive {
  private owed = 0;

  protected giveBirth(dt: number): void {
    this.owed += this.emitRate * dt;
    while (hasReached(this.owed, 1)) {
      this.addParticle();
      this.owed -= 1;
    }
  }
}

/** Each birth has its own moment within the frame. It is right for an emitter that stands still. */
export class OnTime extends Naive {
  private owed = 0;

  protected giveBirth(dt: number): void {
    this.owed += this.emitRate * dt;
    while (hasReached(this.owed, 1)) {
      const age = Math.max(this.owed - 1, 0) / this.emitRate;
      const newest = this.particles.length;
      this.addParticle();
      // The new particle alone catches up on the time that it has missed.
      this.particles.move(age, newest);
      this.particles.age(age, newest);
      this.owed -= 1;
    }
  }
}
