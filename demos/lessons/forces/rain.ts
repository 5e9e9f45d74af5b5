// Rain that falls past a repeller, as a class.
import { vec3 } from 'gl-matrix';
import { type Attribute, PSystem } from 'psystem';

export const REACH = 2;

/** Writes the repeller's acceleration to `out`. */
export function repel(out: vec3, position: vec3, center: vec3, strength: number): vec3 {
  const away = vec3.subtract(out, position, center);
  // a = S max(1 - r / R, 0) u
  const push = strength * Math.max(1 - vec3.length(away) / REACH, 0);
  return vec3.scale(out, vec3.normalize(away, away), push);
}

export class Rain extends PSystem {
  center: vec3 = [0, 0, 0];
  strength = 0;

  resetParticle(drop: Attribute): void {
    drop.position = [17 * this.random() - 8.5, 3.2, 0];
    drop.velocity = [0, -2, 0];
    drop.color = [0.36, 0.7, 1, 1];
    drop.lifeTime = 3;
  }

  update(dt: number): void {
    this.particles.forEach(({ position, acceleration }) => {
      repel(acceleration, position, this.center, this.strength);
      acceleration[1] -= 2; // A weak gravity
    });
    this.particles.step(dt);
    this.particles.age(dt);
    this.emit(dt);
  }
}
