import { Effect, effects } from 'psystem';
import { startDemo } from '../shell/demo.js';
import { choice } from '../shell/settings.js';
import { host } from './host.js';

// The drops bounce off the host's ball, and its depth buffer hides those that are behind it.
const water = {
  ...effects.fountain,
  velocity: { type: 'cone', direction: [0, -1, 0], angle: 0.25, speed: 1 },
  colliders: [{ type: 'sphere', center: [0, 1, 0], restitution: 0.45 }, { type: 'plane' }],
} as const;

startDemo({
  scene: host,
  settings: { backend: choice('gpu', 'simd', 'js') },
  warmUp: 3,
  create: (options) => [new Effect(water, { ...options, position: [0, 3.6, 0] })],
});
