import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { startDemo } from '../shell/demo.js';
import { passes } from '../shell/timer.js';
import { choice } from '../shell/settings.js';

function pop(confetti: Effect): void {
  for (const side of [-1, 1]) {
    confetti.play({ position: [1.9 * side, 0.3, 0], direction: [-0.55 * side, 1, 0] });
  }
}

startDemo({
  scene: grid({ eye: [0, 1.6, 3.6], target: [0, 1.5, 0] }),
  settings: { backend: choice('gpu', 'simd', 'js') },
  warmUp: 0.65,
  create: (options) => [new Effect(effects.confetti, { ...options, autoplay: false })],
  beforeUpdate([confetti], _, dt) {
    if (passes(2.5, confetti.age, dt)) pop(confetti);
  },
  action: ['Pop', ([confetti]) => pop(confetti)],
});
