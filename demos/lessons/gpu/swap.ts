// Six particles on the GPU. Each pass is read back, and shown in the buffer whose turn it was.
import { Camera, Effect, type EffectDescription, type Snapshot } from 'psystem';
import { element } from '../../site/dom.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { text } from '../frame/sketch.js';
import { whatRuns } from './backend-name.js';

const COUNT = 6;
/** Short enough to be one pass: an effect splits a longer step. */
const DT = 0.05;
const PASSES_A_FLIGHT = 22;
/** Seconds between passes while it plays. */
const BEAT = 0.7;

const SIX: EffectDescription = {
  emit: { bursts: [{ count: COUNT }] },
  life: 10,
  position: { type: 'line', from: [-1, 0, 0], to: [1, 0, 0] },
  velocity: { type: 'box', min: [-0.4, 4.5, 0], max: [0.4, 6.5, 0] },
  forces: [{ type: 'acceleration', value: [0, -10, 0] }],
  draw: { type: 'point', scale: false, size: 26, color: [1, 0.7, 0.3, 1] },
};

function sheet(name: string, values: Snapshot | undefined, isWritten: boolean): HTMLElement {
  const row = (tag: 'th' | 'td', cells: string[]): HTMLElement =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  const rows = Array.from({ length: COUNT }, (_, i) => {
    const numbers = values && [
      values.position[3 * i + 1],
      values.velocity[3 * i + 1],
      values.age[i],
    ];
    return row('td', [String(i), ...(numbers?.map((x) => x.toFixed(2)) ?? ['', '', ''])]);
  });
  const table = element(
    'table',
    {},
    element('caption', {}, `Buffer ${name}: ${isWritten ? 'written' : 'read'}`),
    element('thead', {}, row('th', ['#', 'y', 'vy', 'age'])),
    element('tbody', {}, ...rows),
  );
  return element('div', { className: isWritten ? 'sheet written' : 'sheet' }, table);
}

export function swap(parts: Parts): Show {
  const stage = parts.stage('Six numbered particles, thrown upward', { basis: 240, height: 250 });
  const tables = parts.pane(element('div', { className: 'buffers' }), { basis: 480 });
  const showPass = parts.readout('pass', 'Pass');
  const showRuns = parts.readout('runs', 'Moved by');

  const camera = new Camera({ position: [0, 0.8, 3.8] });
  const effect = new Effect(SIX, { backend: 'gpu', seed: 3 });
  effect.init(stage.device);
  const buffers: Snapshot[] = [];
  let passes = 0;
  let shown = 0;
  let waited = 0;

  function step(): void {
    const isBirth = passes % PASSES_A_FLIGHT === 0;
    if (isBirth) effect.reset();
    effect.update(isBirth ? 0 : DT);
    buffers[passes++ % 2] = effect.snapshot();
  }
  for (let i = 0; i < 6; i++) step();

  return {
    step,
    update(dt) {
      waited += dt;
      if (waited < BEAT) return;
      waited = 0;
      step();
    },
    draw() {
      const written = (passes - 1) % 2;
      stage.clear(camera);
      effect.render(camera);
      const { count, position } = buffers[written];
      const labels = Array.from({ length: count }, (_, i) => {
        const [x, y] = stage.project(camera, position.subarray(3 * i));
        return text(x, y + 4, String(i), {
          fill: '#000',
          class: 'strong',
          'text-anchor': 'middle',
        });
      });
      stage.overlay.draw(labels);

      if (shown === passes) return;
      shown = passes;
      tables.replaceChildren(
        sheet('A', buffers[0], written === 0),
        element('div', { className: 'way' }, written === 0 ? '←' : '→'),
        sheet('B', buffers[1], written === 1),
      );
      showPass(passes);
      showRuns(whatRuns(effect));
    },
  };
}
