import { BoundingBox, Snow } from 'psystem';
import { pillars } from '../scenes/pillars.js';
import { startDemo } from '../shell/demo.js';
import { choice, slider } from '../shell/settings.js';

const box = new BoundingBox([-10, -10, -10], [10, 10, 10]);

startDemo({
  scene: pillars,
  sprite: new URL('../../textures/flake.png', import.meta.url),
  settings: {
    count: slider(5000, 0, 50000, 100),
    size: slider(0.25, 0.05, 1, 0.05),
    sprites: choice('points', 'quads'),
  },
  warmUp: 6,
  create: ({ count, ...options }) => [new Snow(box, count, options)],
});
