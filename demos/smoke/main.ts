import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { startDemo } from '../shell/demo.js';
import { choice, slider } from '../shell/settings.js';

startDemo({
  scene: grid({ eye: [0, 1.5, 5.5], target: [0, 2.3, 0], background: [0.1, 0.14, 0.22] }),
  settings: { backend: choice('gpu', 'simd', 'js'), rate: slider(100, 0, 300) },
  warmUp: 10,
  create: ({ rate, ...options }) => [new Effect({ ...effects.smoke, emit: { rate } }, options)],
});
