// Two fireworks that share nothing but a description, and perhaps a seed.
import { Camera, Effect, type EffectDescription } from 'psystem';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { hue } from '../frame/placed.js';
import type { Stage } from '../frame/stage.js';

const COUNT = 60;
const LIFE = 2.5;

const FIREWORK: EffectDescription = {
  emit: { bursts: [{ count: COUNT }] },
  life: LIFE,
  velocity: { type: 'sphere', speed: { min: 3, max: 6 } },
  forces: [{ type: 'drag', amount: 2, wind: [0, -0.4, 0] }],
  draw: { type: 'billboard', size: 0.2, color: { oneOf: [0, 0.15, 0.35, 0.6, 0.8].map(hue) } },
  children: [
    {
      on: 'trail',
      count: 150,
      inherit: { color: true },
      effect: {
        life: 0.9,
        draw: { type: 'billboard', size: { overLife: [[0, 0.09], [1, 0]] }, blend: 'additive' }, // prettier-ignore
      },
    },
  ],
};

function launch(stage: Stage, seed: number, age: number): Effect {
  const effect = new Effect(FIREWORK, { seed });
  effect.init(stage.device);
  effect.seek(age);
  return effect;
}

export function seeds(parts: Parts): Show {
  const stages = ['Seed 1', 'Your seed'].map((title) =>
    parts.stage(`A firework: ${title}`, { title, basis: 150 }),
  );
  const seed = parts.slider('seed', 'Your seed', { value: 2, min: 1, max: 12 });
  const showSame = parts.readout('same', 'Sparks in the same place:');
  const camera = new Camera();
  const fireworks = [launch(stages[0], 1, 0), launch(stages[1], seed.value, 0)];
  seed.onChange((value) => {
    fireworks[1].dispose();
    fireworks[1] = launch(stages[1], value, fireworks[0].age);
  });

  return {
    warmUp: 0.9,
    update(dt) {
      const isOver = fireworks[0].age + dt >= LIFE - 0.01;
      for (const firework of fireworks) {
        if (isOver) firework.reset();
        firework.update(dt);
      }
    },
    draw() {
      stages.forEach((stage, i) => {
        stage.clear(camera);
        camera.position[2] = 7.5 / Math.min(camera.aspect, 1);
        fireworks[i].render(camera);
      });
      const [a, b] = fireworks.map((firework) => firework.snapshot());
      const gap = (at: number): number => a.position[at] - b.position[at];
      const same = a.id.filter(
        (_, i) => Math.hypot(gap(3 * i), gap(3 * i + 1), gap(3 * i + 2)) < 1e-3,
      );
      showSame(`${same.length} of ${a.count}`);
    },
  };
}
