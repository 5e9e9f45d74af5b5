import type { Exercise } from '../checks.js';

export const sandbox: Exercise = {
  id: 'sandbox',
  tab: 'Sandbox',
  title: 'Playground',
  task:
    'A particle system is two methods: `resetParticle` says how a particle starts, and `update` ' +
    'says how it changes. Change a number and press Run. Try a weaker gravity, or more arms. ' +
    'When you are ready, the exercises check your work.',
  starter: `import { vec3, vec4 } from 'gl-matrix';
import { PSystem } from 'psystem';

const ARMS = 3;

export default class Sprinkler extends PSystem {
  time = 0;

  constructor(options) {
    super({ ...options, emitRate: 1500, size: 0.16 });
  }

  resetParticle(drop) {
    const arm = Math.floor(ARMS * this.random()) / ARMS;
    const angle = 2 * Math.PI * arm + 3 * this.time;
    const out = 2.6 + 0.6 * this.random();
    const [x, z] = [out * Math.cos(angle), out * Math.sin(angle)];
    drop.isAlive = true;
    drop.age = 0;
    drop.lifeTime = 2;
    vec3.copy(drop.position, this.origin);
    vec3.set(drop.velocity, x, 9.5 + this.random(), z);
    vec3.set(drop.acceleration, 0, -9.8, 0);
    vec4.set(drop.color, 1 - arm, 0.5, 0.2 + arm, 1);
    vec4.set(drop.colorFade, 0, 0, 0, 0.4);
  }

  update(dt) {
    this.time += dt;
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
  }

  preRender(state) {
    super.preRender(state);
    state.blend = 'additive';
    state.zWriteEnable = false;
  }
}
`,
  checks: {},
};
