import { Effect, type EffectDescription, effects, vector } from 'psystem';
import { startDemo } from '../shell/demo.js';
import { choice } from '../shell/settings.js';
import { host } from './host.js';

// A ring of flames around the host's knot.
const ring = {
  ...effects.fireWall,
  emit: { rate: 900 },
  position: (random) => {
    const angle = random().mul(2 * Math.PI);
    return vector(angle.cos(), 0, angle.sin()).scale(1.9);
  },
} satisfies EffectDescription;

startDemo({
  scene: host,
  settings: { backend: choice('gpu', 'simd', 'js') },
  warmUp: 3,
  create: (options) => [new Effect(ring, options)],
});
