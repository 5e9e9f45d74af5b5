// One thrown ball, moved in three ways.
import { vec3 } from 'gl-matrix';
import { type Attribute, PSystem } from 'psystem';

const VELOCITY = [6, 9.8, 0];
const GRAVITY = [0, -9.8, 0];
/** Seconds until it is back on the ground. */
export const FLIGHT = 2;

/** p = v t + a t² / 2 */
export function closedForm(t: number): number[] {
  return [0, 1, 2].map((axis) => VELOCITY[axis] * t + (GRAVITY[axis] * t * t) / 2);
}

export abstract class Ball extends PSystem {
  resetParticle(ball: Attribute): void {
    vec3.zero(ball.position);
    vec3.copy(ball.velocity, VELOCITY);
    vec3.copy(ball.acceleration, GRAVITY);
  }

  /** Its position at the start of the flight, and after each step. */
  fly(stepsASecond: number): number[][] {
    if (this.isEmpty()) this.addParticle();
    this.reset();
    return Array.from({ length: FLIGHT * stepsASecond + 1 }, (_, step) => {
      if (step > 0) this.update(1 / stepsASecond);
      return [...this.particles.get(0).position];
    });
  }
}

export class EulerBall extends Ball {
  update(dt: number): void {
    this.particles.forEach(({ position, velocity, acceleration }) => {
      vec3.scaleAndAdd(position, position, velocity, dt); // p += v dt
      vec3.scaleAndAdd(velocity, velocity, acceleration, dt); // v += a dt
    });
  }
}

export class ExactBall extends Ball {
  update(dt: number): void {
    this.particles.forEach(({ position, velocity, acceleration }) => {
      vec3.scaleAndAdd(position, position, velocity, dt); // p += v dt
      vec3.scaleAndAdd(position, position, acceleration, (dt * dt) / 2); // p += a dt² / 2
      vec3.scaleAndAdd(velocity, velocity, acceleration, dt); // v += a dt
    });
  }
}
