import { Firework } from 'psystem';
import { pillars } from '../scenes/pillars.js';
import { startDemo } from '../shell/demo.js';
import { slider } from '../shell/settings.js';

startDemo({
  scene: pillars,
  sprite: new URL('../../textures/flare.png', import.meta.url),
  settings: { count: slider(6000, 0, 50000, 100), size: slider(0.9, 0.1, 3, 0.1) },
  warmUp: 0.1,
  create: ({ count, ...options }) => [new Firework([0, 10, -50], count, options)],
  beforeUpdate([firework]) {
    if (firework.isDead()) firework.reset();
  },
});
