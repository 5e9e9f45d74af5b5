import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { startDemo } from '../shell/demo.js';
import { choice, slider } from '../shell/settings.js';

startDemo({
  scene: grid({ eye: [0, 1.5, 3.6], target: [0, 0.7, 0], background: [0.03, 0.03, 0.04] }),
  settings: { backend: choice('gpu', 'simd', 'js'), rate: slider(667, 0, 2000) },
  warmUp: 3,
  create: ({ rate, ...options }) => [new Effect({ ...effects.fireWall, emit: { rate } }, options)],
});
