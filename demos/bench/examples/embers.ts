import { vec3, vec4 } from 'gl-matrix';
import { type Attribute, PSystem, type PSystemOptions, type RenderState } from 'psystem';

export default class Embers extends PSystem {
  constructor(options?: PSystemOptions) {
    super({ ...options, emitRate: 10000, size: 0.04 });
  }

  resetParticle(ember: Attribute): void {
    ember.age = 0;
    ember.lifeTime = 1 + 2 * this.random();
    vec3.set(ember.position, 4 * this.random() - 2, 0, 4 * this.random() - 2);
    vec3.set(ember.velocity, 0, 2 + 4 * this.random(), 0);
    vec4.set(ember.color, 1, 0.5, 0.1, 1);
  }

  update(dt: number): void {
    this.particles.forEach((ember) => {
      // a = lift - drag v
      ember.velocity[1] += (1.5 - 0.8 * ember.velocity[1]) * dt;
      vec3.scaleAndAdd(ember.position, ember.position, ember.velocity, dt);
      ember.age += dt;
      ember.color[3] = 1 - ember.age / ember.lifeTime;
      if (ember.age >= ember.lifeTime) ember.isAlive = false;
    });
    this.emit(dt);
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    state.blend = 'additive';
    state.zWriteEnable = false;
  }
}
