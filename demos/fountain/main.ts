import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { startDemo } from '../shell/demo.js';
import { choice, slider } from '../shell/settings.js';

startDemo({
  scene: grid({ eye: [0, 1.6, 3.8], target: [0, 0.7, 0] }),
  settings: { backend: choice('gpu', 'simd', 'js'), rate: slider(3000, 0, 30000, 100) },
  warmUp: 3,
  create: ({ rate, ...options }) => [new Effect({ ...effects.fountain, emit: { rate } }, options)],
});
