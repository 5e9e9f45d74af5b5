import { vec3, vec4 } from 'gl-matrix';
import { checkNumbers } from '../core/check.js';
import { randomVector } from '../core/random.js';
import type { Vec3 } from '../core/types.js';
import type { RenderState } from '../render/render-state.js';
import type { Attribute } from './attribute.js';
import { type PSystemOptions, withDefaults } from './options.js';
import { PSystem } from './psystem.js';

const CUBE_MIN = [-1, -1, -1];
const CUBE_MAX = [1, 1, 1];

/** Sparks that burst from one point. The dead stay listed, so that `reset` fires them again. */
export class Firework<Fields = object> extends PSystem<Fields> {
  constructor(origin: Vec3, count: number, options: PSystemOptions<Fields> = {}) {
    super({ ...withDefaults(options, { size: 0.9 }), origin: checkNumbers('origin', origin, 3) });
    this.picture = 'glow';
    this.addParticles(count);
  }

  resetParticle(spark: Attribute): void {
    spark.isAlive = true;
    spark.age = 0;
    spark.lifeTime = 2;
    vec3.copy(spark.position, this.origin);

    // v = 100 u / |u|, with u in a cube. As in the book, more sparks fly toward its corners.
    randomVector(this.random, spark.velocity, CUBE_MIN, CUBE_MAX);
    vec3.normalize(spark.velocity, spark.velocity);
    vec3.scale(spark.velocity, spark.velocity, 100);

    vec4.set(spark.color, this.random(), this.random(), this.random(), 1);
  }

  update(dt: number): void {
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    // Light adds up in any order, so no spark needs to hide another.
    state.blend = 'additive';
    state.zWriteEnable = false;
  }
}
