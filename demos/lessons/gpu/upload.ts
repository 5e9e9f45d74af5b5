// One whirlwind on the CPU or the GPU, and the bytes that each sends in a frame.
import { Camera, Effect, type EffectDescription } from 'psystem';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { whatRuns } from './backend-name.js';

const LIFE = 4;

function whirlwind(count: number): EffectDescription {
  const alpha = Math.min(60 / Math.sqrt(count), 1);
  return {
    emit: { rate: count / LIFE },
    life: LIFE,
    position: { type: 'box', min: [-2.4, 0, -0.04], max: [2.4, 0, 0.04] },
    forces: [
      { type: 'vortex', strength: { min: 2.6, max: 3 }, pull: 5, radius: 0.4 },
      { type: 'drag', amount: 1, wind: [0, 1, 0] },
    ],
    draw: {
      type: 'point',
      scale: false,
      size: 2,
      texture: 'square',
      blend: 'additive',
      // prettier-ignore
      color: { overLife: [[0, [1, 0.4, 0.1, alpha]], [0.6, [0.3, 0.6, 1, alpha]], [1, [0.3, 0.4, 1, 0]]] },
    },
  };
}

export function upload(parts: Parts): Show {
  const stage = parts.stage('A whirlwind of particles');
  const count = parts.slider('count', 'Particles', {
    ...{ value: 20000, min: 5000, max: 100000, step: 5000 },
    format: (value) => value.toLocaleString('en'),
  });
  const backend = parts.choice('backend', 'Move them on', { simd: 'The CPU', gpu: 'The GPU' });
  const showRuns = parts.readout('runs', 'Moved by');
  const showFrame = parts.readout('frame', 'Upload a frame:');
  const showSecond = parts.readout('second', 'At 60 Hz:');

  const camera = new Camera({ position: [0, 3.8, 5.4], target: [0, 1.2, 0] });
  let effect: Effect;
  let bytes = 0;
  let isStale = true;
  for (const control of [count, backend]) control.onChange(() => (isStale = true));

  /** In `draw`, so that a dragged slider rebuilds it once a frame at most. */
  function rebuild(): void {
    const age = effect?.age ?? LIFE;
    effect?.dispose();
    effect = new Effect(whirlwind(count.value), { backend: backend.value, seed: 1 });
    effect.init(stage.device);
    effect.seek(age);
    isStale = false;
    bytes = 0;
  }

  return {
    update: (dt) => effect?.update(dt),
    draw() {
      if (isStale) rebuild();
      stage.clear(camera);
      effect.render(camera);
      // A paused picture needs no new upload, so the last one stays on show.
      bytes = effect.stats.bytesUploaded || bytes;
      showRuns(backend.value === 'gpu' ? whatRuns(effect) : 'the CPU');
      showFrame(`${Math.round(bytes / 1000).toLocaleString('en')} kB`);
      showSecond(`${Math.round((60 * bytes) / 1e6)} MB a second`);
    },
  };
}
