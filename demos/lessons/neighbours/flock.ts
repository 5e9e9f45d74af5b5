// Reynolds's three rules, a pair of birds at a time.
import { vec3 } from 'gl-matrix';
import { type Attribute, PSystem, type RenderState } from 'psystem';
import { paint } from '../frame/placed.js';

/** How far a bird sees, and how near is too near. */
export const SIGHT = 1;
export const TOO_NEAR = 0.4;

/** The strength of each rule. */
export interface Rules {
  cohesion: number;
  separation: number;
  alignment: number;
}

export type Bird = Pick<Attribute, 'position' | 'velocity'>;

/** An arrowhead that points along x. */
export const BIRD = paint((x, y) => [
  1,
  64 * Math.min(0.3 * (0.95 - x) - Math.abs(y), x + 0.5 + 0.7 * Math.abs(y)),
]);

/** Writes to `out` the acceleration that `b` gives `a`. */
export function steer(out: vec3, a: Bird, b: Bird, rules: Rules): vec3 {
  const toward = vec3.subtract(vec3.create(), b.position, a.position);
  const isTooNear = vec3.length(toward) < TOO_NEAR;
  const pull = rules.cohesion - (isTooNear ? rules.separation : 0);
  // alignment (vb - va) + pull u
  vec3.scale(out, vec3.subtract(out, b.velocity, a.velocity), rules.alignment);
  return vec3.scaleAndAdd(out, out, vec3.normalize(toward, toward), pull);
}

export class Flock extends PSystem {
  rules: Rules = { cohesion: 0, separation: 0, alignment: 0 };
  /** The width and the height of the sky. A bird that leaves comes back at the opposite edge. */
  sky = [16, 6];

  constructor(count: number) {
    super({ seed: 'flock', size: 15 });
    this.addParticles(count);
  }

  resetParticle(bird: Attribute): void {
    const heading = 2 * Math.PI * this.random();
    bird.position = [this.sky[0] * (this.random() - 0.5), this.sky[1] * (this.random() - 0.5), 0];
    bird.velocity = [2 * Math.cos(heading), 2 * Math.sin(heading), 0];
    bird.color = [0.36, 0.55 + 0.4 * this.random(), 1, 1];
  }

  update(dt: number): void {
    const change = vec3.create();
    this.particles.forEachPair(SIGHT, (a, b) => {
      steer(change, a, b, this.rules);
      vec3.scaleAndAdd(a.velocity, a.velocity, change, dt);
      vec3.scaleAndAdd(b.velocity, b.velocity, change, -dt);
    });
    this.particles.forEach((bird) => this.fly(bird));
    this.particles.move(dt);
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    state.pointScaleEnable = false;
    state.zWriteEnable = false;
  }

  /** Head first, at a speed of 2. */
  private fly(bird: Attribute): void {
    const { position, velocity } = bird;
    vec3.scale(velocity, vec3.normalize(velocity, velocity), 2);
    bird.rotation = Math.atan2(velocity[1], velocity[0]);
    this.sky.forEach((side, axis) => (position[axis] -= side * Math.round(position[axis] / side)));
  }
}
