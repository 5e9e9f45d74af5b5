// Six usual assignments, each as a student would write it.
import { vec3 } from 'gl-matrix';
import { PSystem, randomVector, Snow } from '../../lib/index.js';

export class SwayingSnow extends Snow {
  constructor(box, count) {
    super(box, count, { seed: 1, fields: { phase: 0 } });
  }

  resetParticle(flake) {
    super.resetParticle(flake);
    flake.phase = 2 * Math.PI * this.random();
  }

  update(dt) {
    this.particles.forEach((flake) => (flake.velocity[0] = Math.cos(flake.age + flake.phase)));
    super.update(dt);
  }
}

export class PulledMasses extends PSystem {
  target = vec3.create();

  constructor() {
    super({ fields: { mass: 1 } });
  }

  resetParticle() {}

  pointAt({ origin, direction }) {
    vec3.scaleAndAdd(this.target, origin, direction, -origin[2] / direction[2]);
  }

  update(dt) {
    this.particles.forEach(({ position, acceleration, mass }) => {
      vec3.sub(acceleration, this.target, position);
      vec3.scale(acceleration, acceleration, 4 / mass);
    });
    this.particles.step(dt);
  }
}

export class Rocket extends PSystem {
  constructor() {
    super({ seed: 1, fields: { sparks: 0 } });
    this.addParticle({ velocity: [0, 20, 0], lifeTime: Infinity, sparks: 100 });
  }

  resetParticle(spark) {
    randomVector(this.random, spark.velocity, [-5, -5, -5], [5, 5, 5]);
    spark.acceleration[1] = -10;
    spark.lifeTime = 1;
  }

  update(dt) {
    this.particles.move(dt);
    this.particles.age(dt);
    this.particles.forEach((rocket) => {
      if (rocket.sparks === 0 || rocket.velocity[1] > 0) return;
      rocket.isAlive = false;
      for (let i = 0; i < rocket.sparks; i++) this.addParticle({ position: rocket.position });
    });
    this.removeDeadParticles();
  }
}

/** Knots of mass 1, on springs of length 1 and stiffness 200, with drag. The first is held. */
export class Rope extends PSystem {
  constructor(count) {
    super();
    for (let i = 0; i < count; i++) this.addParticle({ position: [i, 0, 0] });
  }

  resetParticle() {}

  update(dt) {
    const knots = [...this.particles];
    this.particles.forEach(({ position, velocity, acceleration }, i) => {
      vec3.scaleAndAdd(acceleration, [0, -10, 0], velocity, -2);
      for (const other of [knots[i - 1], knots[i + 1]].filter(Boolean)) {
        const along = vec3.sub([], other.position, position);
        vec3.scaleAndAdd(acceleration, acceleration, along, 200 * (1 - 1 / vec3.length(along)));
      }
    });
    this.particles.set(0, { acceleration: [0, 0, 0] });
    this.particles.step(dt);
  }
}

export class Leaves extends PSystem {
  constructor() {
    super({ seed: 1, emitRate: 10, fields: { spin: 0 } });
  }

  resetParticle(leaf) {
    leaf.velocity[1] = -1;
    leaf.lifeTime = 2;
    leaf.spin = 4 * this.random() - 2;
  }

  update(dt) {
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
    for (const leaf of this.particles) leaf.rotation = leaf.spin * leaf.age;
  }
}

export class Boids extends PSystem {
  constructor(count) {
    super({ seed: 1 });
    this.addParticles(count);
  }

  resetParticle(boid) {
    randomVector(this.random, boid.position, [-2, -2, -2], [2, 2, 2]);
    randomVector(this.random, boid.velocity, [0, -1, -1], [1, 1, 1]);
  }

  update(dt) {
    this.particles.forEachPair(3, (a, b, distance) => {
      // Together when far, apart when near, and each toward the other's velocity.
      const steer = vec3.sub([], b.position, a.position);
      vec3.scale(steer, steer, 1 - 1.5 / distance);
      vec3.add(steer, steer, vec3.sub([], b.velocity, a.velocity));
      vec3.scaleAndAdd(a.velocity, a.velocity, steer, dt);
      vec3.scaleAndAdd(b.velocity, b.velocity, steer, -dt);
    });
    this.particles.move(dt);
  }
}
