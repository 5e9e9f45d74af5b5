import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { ball, lathe } from '../scenes/shapes.js';
import { startDemo } from '../shell/demo.js';
import { choice } from '../shell/settings.js';

const STONE: [number, number, number] = [0.45, 0.55, 0.5];
const PAWN = [
  ...lathe([[0.36, 0], [0.36, 0.08], [0.2, 0.3], [0.12, 1], [0.24, 1.12], [0, 1.2]], { color: STONE }), // prettier-ignore
  ...ball(0.21, { at: [0, 1.36, 0], color: STONE }),
];

startDemo({
  scene: grid({ eye: [0, 1.9, 2.9], target: [0, 0.85, 0], prop: PAWN }),
  settings: { backend: choice('gpu', 'simd', 'js') },
  warmUp: 3.3,
  create: (options) => [new Effect(effects.healingAura, options)],
});
