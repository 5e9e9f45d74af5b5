import { grid } from '../scenes/grid.js';
import { startDemo } from '../shell/demo.js';
import { slider } from '../shell/settings.js';
import { createWave } from './wave.js';

startDemo({
  scene: grid({ eye: [5, 6, 9], target: [0, -1, 0] }),
  settings: { A: slider(0.6, 0, 2, 0.1), K: slider(2.5, 0.5, 6, 0.1), V: slider(1, -3, 3, 0.1) },
  create: (wave, { device }) => [createWave(device.regl, wave)],
});
