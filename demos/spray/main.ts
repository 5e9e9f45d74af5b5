import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { startDemo } from '../shell/demo.js';
import { choice, slider } from '../shell/settings.js';

startDemo({
  scene: grid({ target: [-0.4, 0.9, 0] }),
  settings: { backend: choice('gpu', 'simd', 'js'), rate: slider(667, 0, 20000) },
  warmUp: 6,
  create: ({ rate, ...options }) => [new Effect({ ...effects.spray, emit: { rate } }, options)],
});
