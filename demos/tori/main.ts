import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { startDemo } from '../shell/demo.js';
import { choice, slider } from '../shell/settings.js';

startDemo({
  scene: grid({ eye: [0, 1.5, 5], target: [0, 1.1, 0] }),
  settings: { backend: choice('gpu', 'simd', 'js'), rate: slider(48, 0, 400) },
  warmUp: 10,
  create: ({ rate, ...options }) => [new Effect({ ...effects.tori, emit: { rate } }, options)],
});
