import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { startDemo } from '../shell/demo.js';
import { choice } from '../shell/settings.js';

startDemo({
  scene: grid({ eye: [0.9, 1.4, 2.9], target: [0, 1.25, 0] }),
  settings: { backend: choice('gpu', 'simd', 'js') },
  warmUp: 2.5,
  create: (options) => [new Effect(effects.portal, { ...options, position: [0, 1.25, 0] })],
});
