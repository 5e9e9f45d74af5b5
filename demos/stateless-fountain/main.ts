import { grid } from '../scenes/grid.js';
import { startDemo } from '../shell/demo.js';
import { slider } from '../shell/settings.js';
import { createFountain } from './fountain.js';

startDemo({
  scene: grid({ target: [-0.6, 1, 0] }),
  settings: { count: slider(8000, 100, 100000, 100) },
  warmUp: 5,
  create: ({ count, seed }, { device }) => [createFountain(device.regl, count, seed)],
  // Nothing is recycled, so once the last drop has died the clock is turned back.
  beforeUpdate([fountain]) {
    if (fountain.isDead()) fountain.reset();
  },
});
