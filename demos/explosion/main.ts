import { Effect, effects } from 'psystem';
import { meadow } from '../scenes/woods.js';
import { startDemo } from '../shell/demo.js';
import { choice } from '../shell/settings.js';

startDemo({
  scene: meadow,
  settings: { backend: choice('gpu', 'simd', 'js') },
  warmUp: 1.5,
  create: (options) => [new Effect(effects.explosion, { ...options, position: [0, 13, 0] })],
  beforeUpdate([explosion]) {
    if (explosion.isDead()) explosion.reset();
  },
});
