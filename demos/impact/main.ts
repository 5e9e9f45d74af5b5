import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { startDemo } from '../shell/demo.js';
import { passes } from '../shell/timer.js';
import { choice } from '../shell/settings.js';

function strike(impact: Effect): void {
  // Each hit is a golden angle on from the last, so that they never fall into a pattern.
  const n = Math.round(impact.age / 0.7);
  const position = [1.2 * Math.sin(2.4 * n), 0, -1.2 * Math.sin(1.2 * n) ** 2];
  impact.play({ position, scale: 0.9 + 0.25 * Math.cos(n) });
}

startDemo({
  scene: grid({ eye: [0, 1.6, 2.6], target: [0, 0.45, 0] }),
  settings: { backend: choice('gpu', 'simd', 'js') },
  warmUp: 0.13,
  create: (options) => [new Effect(effects.impact, { ...options, autoplay: false })],
  beforeUpdate([impact], _, dt) {
    if (passes(0.7, impact.age, dt)) strike(impact);
  },
  action: ['Strike', ([impact]) => strike(impact)],
});
