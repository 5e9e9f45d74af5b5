import { Effect, effects } from 'psystem';
import { meadow } from '../scenes/woods.js';
import { startDemo } from '../shell/demo.js';
import { choice } from '../shell/settings.js';

startDemo({
  scene: meadow,
  settings: { backend: choice('gpu', 'simd', 'js') },
  warmUp: 2.2,
  create: (options) => [new Effect(effects.rocket, options)],
  beforeUpdate([rocket]) {
    if (rocket.isDead()) rocket.reset();
  },
});
