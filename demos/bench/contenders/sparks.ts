// The race as subclasses of PSystem.
import { vec3, vec4 } from 'gl-matrix';
import { type Attribute, PSystem, type PSystemOptions, type RenderState } from 'psystem';
import { launch, POINT_SIZE, RACE } from '../race.js';

const { life, gravity, bornColor, dyingColor } = RACE;
const FADE = bornColor.map((channel, i) => (channel - dyingColor[i]) / life);

/** Leaves the loops to the list. */
export class Sparks extends PSystem {
  constructor(count: number, options: PSystemOptions = {}) {
    super({ emitRate: count / life, size: POINT_SIZE, seed: 'race', ...options });
  }

  resetParticle(spark: Attribute): void {
    spark.age = 0;
    spark.lifeTime = life;
    vec3.zero(spark.position);
    launch(this.random, spark.velocity);
    spark.acceleration[1] = gravity;
    vec4.copy(spark.color, bornColor);
    vec4.copy(spark.colorFade, FADE);
  }

  update(dt: number): void {
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    state.blend = 'additive';
    state.zWriteEnable = false;
  }
}

/** As a student would write it from the book: one loop of their own, over every particle. */
export class StudentSparks extends Sparks {
  constructor(count: number) {
    super(count, { emitRate: 0 });
    this.addParticles(count);
    this.particles.forEach((spark, i) => (spark.age = (life * i) / count));
  }

  override resetParticle(spark: Attribute): void {
    spark.age = 0;
    spark.lifeTime = life;
    vec3.zero(spark.position);
    launch(this.random, spark.velocity);
    vec4.copy(spark.color, bornColor);
  }

  override update(dt: number): void {
    this.particles.forEach((spark) => {
      spark.velocity[1] += gravity * dt;
      vec3.scaleAndAdd(spark.position, spark.position, spark.velocity, dt);
      spark.age += dt;
      vec4.lerp(spark.color, bornColor, dyingColor, spark.age / spark.lifeTime);
      if (spark.age > spark.lifeTime) this.resetParticle(spark);
    });
  }
}

/** The same loop with the sums written out, which shows what the calls of gl-matrix cost. */
export class PlainSparks extends StudentSparks {
  override update(dt: number): void {
    this.particles.forEach((spark) => {
      const { position, velocity, color } = spark;
      velocity[1] += gravity * dt;
      for (let axis = 0; axis < 3; axis++) position[axis] += velocity[axis] * dt;
      spark.age += dt;
      for (let i = 0; i < 4; i++) color[i] = bornColor[i] - FADE[i] * spark.age;
      if (spark.age > spark.lifeTime) this.resetParticle(spark);
    });
  }
}

/** For timing `forEachPair`: one particle to a unit of volume, which makes about two pairs each. */
export class Crowd extends PSystem {
  constructor(private readonly count: number) {
    super({ seed: 'race' });
    this.addParticles(count);
  }

  resetParticle({ position }: Attribute): void {
    vec3.set(position, this.random(), this.random(), this.random());
    vec3.scale(position, position, Math.cbrt(this.count));
  }

  update(dt: number): void {
    this.particles.forEachPair(1, (a, b, distance) => {
      a.velocity[0] += distance * dt;
      b.velocity[0] -= distance * dt;
    });
  }
}
