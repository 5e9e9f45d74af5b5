// Sparks that die of age, and the length of their list with and without taking the dead off it.
import { vec3, vec4 } from 'gl-matrix';
import { type Attribute, Camera, PSystem, randomFloat, type RenderState } from 'psystem';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { INK } from '../frame/sketch.js';

const RATE = 300;
/** The plot's width in seconds. After that the figure starts again. */
const SPAN = 12;

class Sparkler extends PSystem {
  life = 1;
  removesDead = false;
  usesEmit = false;
  private due = 0;

  resetParticle(spark: Attribute): void {
    const [angle, speed] = [2 * Math.PI * this.random(), randomFloat(this.random, 0.3, 2.4)];
    vec3.set(spark.velocity, speed * Math.cos(angle), speed * Math.sin(angle) + 1, 0);
    vec3.set(spark.acceleration, 0, -2, 0);
    spark.lifeTime = this.life;
    vec4.set(spark.color, 1, 0.9, 0.6, 1);
    vec4.set(spark.colorFade, 0, 0.6 / this.life, 0.8 / this.life, 0.7 / this.life);
  }

  update(dt: number): void {
    this.particles.move(dt);
    this.particles.age(dt);
    if (this.removesDead) this.removeDeadParticles();
    if (this.usesEmit) this.emit(dt);
    else for (this.due += RATE * dt; this.due >= 1; this.due--) this.addParticle();
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    state.blend = 'additive';
    state.zWriteEnable = false;
  }
}

export function sparkler(parts: Parts): Show {
  const stage = parts.stage('A sparkler', { title: `${RATE} sparks a second` });
  const plot = parts.plot(
    { label: 'seconds', min: 0, max: SPAN },
    { label: 'particles', min: 0, max: RATE * SPAN },
    { title: 'The length of the list' },
  );
  const life = parts.slider('life', 'Lifetime', {
    ...{ value: 1.5, min: 0.5, max: 3, step: 0.25 },
    format: (seconds) => `${seconds} s`,
  });
  const remove = parts.toggle('remove', 'Remove the dead');
  const emit = parts.toggle('emit', 'Use emit');
  const showListed = parts.readout('listed', 'In the list');
  const showAlive = parts.readout('alive', 'Alive');

  const camera = new Camera({ position: [0, -0.6, 8] });
  let sparks: Sparkler | undefined;
  let history: { time: number; listed: number; alive: number }[] = [];

  return {
    warmUp: 6,
    update(dt) {
      if (!sparks || history.at(-1)!.time > SPAN) {
        sparks?.dispose();
        sparks = new Sparkler({ seed: 'sparkler', size: 0.17, emitRate: RATE });
        sparks.init(stage.device);
        history = [{ time: 0, listed: 0, alive: 0 }];
      }
      sparks.life = life.value;
      sparks.removesDead = remove.value;
      sparks.usesEmit = emit.value;
      sparks.update(dt);
      const { particles } = sparks;
      const time = history.at(-1)!.time + dt;
      history.push({ time, listed: particles.length, alive: particles.countAlive() });
    },
    draw() {
      stage.clear(camera);
      sparks!.render(camera);
      const over = (count: 'listed' | 'alive'): number[][] =>
        history.map((moment) => [moment.time, moment[count]]);
      plot.draw(
        { points: over('listed'), color: INK.orange, size: 4, label: 'in the list' },
        { points: over('alive'), color: INK.blue, label: 'alive' },
      );
      showListed(history.at(-1)!.listed);
      showAlive(history.at(-1)!.alive);
    },
  };
}
