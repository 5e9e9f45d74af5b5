// The same particles four times, once for each way of blending.
import { vec3, vec4 } from 'gl-matrix';
import { type Attribute, type BlendMode, PSystem, randomFloat, type RenderState } from 'psystem';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { text } from '../frame/sketch.js';

const MODES: BlendMode[] = ['none', 'alpha', 'additive', 'subtract'];
const COLORS = { orange: [1, 0.42, 0.13], white: [1, 1, 1], blue: [0.15, 0.45, 1] };
const LIFE = 2.2;

class Plume extends PSystem {
  blend: BlendMode = 'alpha';

  resetParticle(puff: Attribute): void {
    const x = randomFloat(this.random, -0.3, 0.3);
    vec3.set(puff.position, x, randomFloat(this.random, 0, 0.2), 0);
    vec3.set(puff.velocity, randomFloat(this.random, -0.15, 0.15) - x / 3, 0.8 * this.random(), 0);
    vec3.set(puff.acceleration, 0, 0.7, 0);
    puff.lifeTime = LIFE;
    puff.color[3] = 0.3;
    vec4.set(puff.colorFade, 0, 0, 0, 0.3 / LIFE);
  }

  update(dt: number): void {
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    state.pointScaleEnable = false;
    state.zWriteEnable = false;
    state.blend = this.blend;
  }
}

export function plume(parts: Parts): Show {
  const stage = parts.stage('One plume of particles, blended in four ways');
  const sky = parts.slider('sky', 'Sky', { value: 35, min: 0, max: 100, format: (v) => `${v}%` });
  const color = parts.choice('color', 'Colour', { orange: 'orange', white: 'white', blue: 'blue' });
  const puffs = new Plume({ seed: 'plume', emitRate: 60 });
  puffs.init(stage.device);

  return {
    warmUp: 3,
    update: (dt) => puffs.update(dt),
    draw() {
      const grey = sky.value / 100;
      const { width, height } = stage.overlay;
      const [r, g, b] = COLORS[color.value];
      stage.clear(undefined, [grey, grey, grey, 1]);
      puffs.particles.forEach((puff) => vec4.set(puff.color, r, g, b, puff.color[3]));

      // Each has a quarter of the width. A unit is as many pixels as fit.
      const unit = Math.min(height / 4.4, width / 6);
      const [across, up] = [width / unit, height / unit];
      puffs.size = 0.8 * unit;
      const labels = MODES.map((blend, i) => {
        const middle = (i + 0.5) / MODES.length;
        const bottom = -0.4 - 32 / unit;
        puffs.blend = blend;
        puffs.render(
          stage.flatView([-middle * across, bottom], [(1 - middle) * across, bottom + up]),
        );
        const style = {
          'text-anchor': 'middle',
          class: 'strong',
          fill: grey > 0.5 ? '#000' : '#fff',
        };
        return text(middle * width, height - 12, blend, style);
      });
      stage.overlay.draw(labels);
    },
  };
}
