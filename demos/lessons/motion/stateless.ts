// The two demos that keep no state, with their one input on a slider: the time.
import { vec3 } from 'gl-matrix';
import { Camera } from 'psystem';
import { createGrid } from '../../scenes/grid.js';
import { createFountain } from '../../stateless-fountain/fountain.js';
import { createWave } from '../../wave/wave.js';
import type { Control } from '../frame/controls.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { line, svg } from '../frame/sketch.js';

/** A slider that plays by itself until it is touched. Its `now` is finer than its notches. */
function clock(
  parts: Parts,
  start: number,
  end: number,
): { now: number; update(dt: number): void } {
  const slider = parts.slider('time', 'Time', {
    ...{ value: start, min: 0, max: end, step: 0.05 },
    format: (seconds) => `${seconds.toFixed(2)} s`,
  });
  let isPlaying = false;
  const time = {
    now: start,
    update(dt: number): void {
      isPlaying = true;
      slider.value = time.now = (time.now + dt) % end;
      isPlaying = false;
    },
  };
  slider.onChange((value) => {
    if (isPlaying) return;
    time.now = value;
    parts.player.paused = true;
  });
  return time;
}

export function fountain(parts: Parts): Show {
  const stage = parts.stage('A jet of blue drops', { antialias: true });
  const time = clock(parts, 5, 11);
  const camera = new Camera({ position: [-0.8, 1.3, 3.3], target: [-0.8, 1.1, 0], fov: 1 });
  const drawGrid = createGrid(stage.device.regl, camera, [0.23, 0.24, 0.27]);
  const drops = createFountain(stage.device.regl, 4000, 'lesson');

  return {
    update: time.update,
    draw() {
      stage.clear(camera);
      camera.position[2] = Math.max(3.3, 4.4 / camera.aspect);
      drawGrid();
      drops.reset();
      drops.update(time.now);
      drops.render(camera);
    },
  };
}

export function wave(parts: Parts): Show {
  const stage = parts.stage('A sheet with a wave running along it', { antialias: true });
  const time = clock(parts, 0, 20);
  const number = (name: string, label: string, value: number, range: number[]): Control<number> =>
    parts.slider(name, label, { value, min: range[0], max: range[1], step: 0.1 });
  const A = number('A', 'A, height', 0.6, [0, 1.5]);
  const K = number('K', 'K, closeness', 1.5, [0.5, 4]);
  const V = number('V', 'V, speed', 1, [-3, 3]);
  const showHeight = parts.readout('height', 'The marked vertex, at x = 0, has y =');

  const camera = new Camera({ position: [1.5, 4, 12], target: [0, -0.5, 2] });
  const create = (): ReturnType<typeof createWave> =>
    createWave(stage.device.regl, { A: A.value, K: K.value, V: V.value });
  let sheet = create();
  let sheetTime = 0;
  for (const control of [A, K, V]) {
    control.onChange(() => {
      sheet.dispose();
      sheet = create();
      sheetTime = 0;
    });
  }

  return {
    update: time.update,
    draw() {
      stage.clear(camera);
      // Step back on a narrow screen, so that the whole sheet is in view.
      const back = Math.max(2 / camera.aspect, 1);
      vec3.set(camera.position, 1.5 * back, 4.5 * back - 0.5, 10 * back + 2);
      sheet.update(time.now - sheetTime);
      sheetTime = time.now;
      sheet.render(camera);

      // y = A sin(K (x - V t)), for the vertex in the middle of the near edge
      const y = A.value * Math.sin(K.value * (0 - V.value * time.now));
      const at = (height: number): number[] => stage.project(camera, [0, height, 5]);
      const [cx, cy] = at(y);
      stage.overlay.draw(
        line([at(-A.value), at(A.value)], '#ffd54a'),
        svg('circle', { cx, cy, r: 6, fill: '#ffd54a' }),
      );
      showHeight(y.toFixed(2).replace('-', '−'));
    },
  };
}
