// A repeller: what it does to one particle, and then to rain.
import { vec3 } from 'gl-matrix';
import { Effect, type RenderState } from 'psystem';
import type { Control } from '../frame/controls.js';
import type { Show } from '../frame/figure.js';
import { Flat } from '../frame/flat.js';
import { arrow, dot, GLOW, label, ring } from '../frame/marks.js';
import type { Parts } from '../frame/parts.js';
import { sample } from '../frame/plot.js';
import { INK } from '../frame/sketch.js';
import { RAIN } from './described.js';
import { Rain, REACH, repel } from './rain.js';

const CENTER: vec3 = [0, 0, 0];

const strengthSlider = (parts: Parts, min: number): Control<number> =>
  parts.slider('strength', 'Strength, S', { value: 30, min, max: 60, step: 5 });

function marks({ at, scale }: Flat, center: vec3): SVGElement[] {
  return [ring(at(center), REACH * scale, GLOW.yellow), dot(at(center), 6, GLOW.yellow)];
}

export function push(parts: Parts): Show {
  const flat = new Flat(parts, 'A particle, and the arrow of its acceleration', [2.6, 2.3]);
  const plot = parts.plot(
    { label: 'distance, r', min: 0, max: 3.5 },
    { label: 'length of the acceleration', min: 0, max: 60 },
  );
  const place = flat.handle('Particle', [0.8, 0.6]);
  const strength = strengthSlider(parts, 0);
  const showDistance = parts.readout('r', 'r =');
  const showPush = parts.readout('a', 'Acceleration');
  const pushAt = (point: vec3): vec3 => repel(vec3.create(), point, CENTER, strength.value);

  return {
    draw() {
      flat.clear();
      const { at } = flat;
      const [position, acceleration] = [place(), pushAt(place())];
      const tip = vec3.scaleAndAdd(vec3.create(), position, acceleration, 1 / 15);
      flat.stage.overlay.draw(
        marks(flat, CENTER),
        label(at(CENTER), 'repeller', -22),
        label(at([0, -REACH]), 'its reach, R', 8),
        arrow(at(position), at(tip), GLOW.blue, 3),
        dot(at(position), 8, GLOW.blue),
      );
      const [r, length] = [vec3.length(position), vec3.length(acceleration)];
      plot.draw(
        { points: sample((x) => vec3.length(pushAt([x, 0, 0])), 0.001, 3.5), color: INK.grey },
        { points: [[r, length]], as: 'dots', size: 6 },
      );
      showDistance(r.toFixed(2));
      showPush(`(${acceleration[0].toFixed(1)}, ${acceleration[1].toFixed(1)})`);
    },
  };
}

/** The flat view has no distance to shrink with. */
class FlatRain extends Rain {
  override preRender(state: RenderState): void {
    super.preRender(state);
    state.pointScaleEnable = false;
    state.zWriteEnable = false;
  }
}

export function rain(parts: Parts, isDescribed: boolean): Show {
  const flat = new Flat(parts, 'Rain that parts around a repeller', [4, 3], { height: 340 });
  const center = flat.handle('Repeller', [0, 0.5]);
  const strength = strengthSlider(parts, -30);
  const system = isDescribed
    ? new Effect(RAIN, { seed: 1 })
    : new FlatRain({ seed: 1, emitRate: 2000, size: 4 });
  system.init(flat.stage.device);

  return {
    warmUp: 3,
    update(dt) {
      if (system instanceof Effect) {
        system.set('center', center());
        system.set('strength', strength.value);
      } else {
        system.center = center();
        system.strength = strength.value;
      }
      system.update(dt);
    },
    draw() {
      flat.clear();
      system.render(flat.view);
      flat.stage.overlay.draw(marks(flat, center()));
    },
  };
}
