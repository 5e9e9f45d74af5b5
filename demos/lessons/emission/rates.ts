// One emitter at three frame rates, and what it gives against what was asked.
import { mat4 } from 'gl-matrix';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { sample } from '../frame/plot.js';
import { INK, text } from '../frame/sketch.js';
import { OnceAFrame, type Spray } from './naive.js';
import { ours, screenOf } from './screen.js';

const MOST = 240;
const JET: Spray = { life: 1, min: [1, -0.26, 0], max: [1, 0.26, 0] };
const SCREENS = [
  { hz: 30, color: INK.purple },
  { hz: 60, color: INK.green },
  { hz: 144, color: INK.blue },
];

/** Flat on: a jet is 1 long, and the three lie at y = 0, -1 and -2. */
const CAMERA = {
  view: mat4.create(),
  projection: mat4.ortho(mat4.create(), -0.05, 1.05, -2.5, 0.55, -1, 1),
};

export function rates(parts: Parts): Show {
  const stage = parts.stage('Three jets of particles', { title: 'Three screens' });
  const plot = parts.plot(
    { label: 'births a second, asked for', min: 0, max: MOST },
    { label: 'births a second, made', min: 0, max: MOST },
    { title: 'What you get' },
  );
  const rate = parts.slider('rate', 'Births a second', { value: 200, min: 5, max: MOST, step: 5 });
  const emitter = parts.choice('emitter', 'Emitter', {
    book: 'Luna’s timer',
    ours: 'The library’s',
  });

  const lanes = SCREENS.map(({ hz, color }, i) => {
    const systems = { book: new OnceAFrame(JET, rate.value), ours: ours(JET, rate.value) };
    systems.book.origin[1] = -i;
    systems.ours.teleport([0, -i, 0]);
    for (const system of Object.values(systems)) system.init(stage.device);
    const update = screenOf(hz, (dt) => Object.values(systems).forEach((one) => one.update(dt)));
    return {
      hz,
      color,
      systems,
      update,
      showAlive: parts.readout(`hz${hz}`, `Alive at ${hz} Hz:`),
    };
  });
  rate.onChange((value) => {
    for (const { systems, update } of lanes) {
      systems.book.emitRate = systems.ours.rate = value;
      update(1.5); // Until all that were born at the old rate are gone.
    }
  });

  return {
    warmUp: 1.5,
    update: (dt) => lanes.forEach(({ update }) => update(dt)),
    draw() {
      const isBook = emitter.value === 'book';
      stage.clear();
      const labels = lanes.map(({ hz, systems }, i) => {
        systems[emitter.value].render(CAMERA);
        const [x, y] = stage.project(CAMERA, [0, 0.2 - i, 0]);
        return text(x, y, `${hz} Hz`, { class: 'strong' });
      });
      stage.overlay.draw(labels);

      const series = lanes.flatMap(({ hz, color, systems, showAlive }, i) => {
        const alive = isBook ? systems.book.particles.length : systems.ours.snapshot().count;
        showAlive(alive);
        // The timer waits for a whole number of frames: made = hz / ⌈hz / asked⌉
        const made = (asked: number): number => (isBook ? hz / Math.ceil(hz / asked) : asked);
        // Each is thinner than the last, so that all show where they lie on one another.
        return [
          { points: sample(made, 0.5, MOST, 480), color, size: 5 - 1.7 * i, label: `${hz} Hz` },
          { points: [[rate.value, alive]], color, size: 8 - 2 * i, as: 'dots' as const },
        ];
      });
      const wanted = sample((asked) => asked, 0, MOST, 1);
      plot.draw({ points: wanted, as: 'dashes', color: INK.grey, label: 'wanted' }, ...series);
    },
  };
}
