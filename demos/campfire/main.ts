import { Effect, effects } from 'psystem';
import { campsite } from '../scenes/woods.js';
import { startDemo } from '../shell/demo.js';
import { choice } from '../shell/settings.js';
import { createForecast } from '../shell/steering.js';

const ahead = createForecast();

startDemo({
  scene: campsite,
  settings: { fire: choice('gpu', 'simd', 'js'), rain: choice('gpu', 'simd', 'js') },
  warmUp: 3,
  create: ({ fire, rain, seed }, { camera }) => [
    new Effect(effects.fire, { backend: fire, seed, position: [0, 1.3, 0] }),
    new Effect(effects.rain, { backend: rain, seed, position: camera.position }),
  ],
  // Rain is needed only where it can be seen, so its emitter goes just ahead of the eye.
  beforeUpdate: ([, rain], { camera }, dt) => rain.moveTo(ahead(camera.position, dt)),
});
