import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { cylinder } from '../scenes/shapes.js';
import { startDemo } from '../shell/demo.js';
import { passes } from '../shell/timer.js';
import { choice } from '../shell/settings.js';

const STEEL: [number, number, number] = [0.42, 0.44, 0.5];
const GUN = [
  ...cylinder(0.03, 0.9, { at: [-0.95, 1, 0], turn: [0, 0, 90], color: STEEL }),
  ...cylinder(0.045, 0.14, { at: [-0.58, 1, 0], turn: [0, 0, 90], color: STEEL }),
  ...cylinder(0.085, 0.7, { at: [-1.4, 0.98, 0], turn: [0, 0, 90], color: STEEL }),
  ...cylinder(0.05, 1, { at: [-1.4, 0.5, 0], color: STEEL }),
];
const SHOT = { position: [-0.5, 1, 0], direction: [1, 0, 0] };

startDemo({
  scene: grid({ eye: [0.9, 1.3, 1.6], target: [-0.15, 1, 0], prop: GUN }),
  settings: { backend: choice('gpu', 'simd', 'js') },
  warmUp: 0.52,
  create: (options) => [new Effect(effects.muzzleFlash, { ...options, autoplay: false })],
  beforeUpdate([flash], _, dt) {
    // Eight shots a second, with a pause after every eight
    if (flash.age % 1.5 < 0.95 && passes(1 / 8, flash.age, dt)) flash.play(SHOT);
  },
  action: ['Fire', ([flash]) => flash.play(SHOT)],
});
