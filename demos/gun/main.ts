import { ParticleGun } from 'psystem';
import { pillars } from '../scenes/pillars.js';
import { startDemo } from '../shell/demo.js';
import { slider } from '../shell/settings.js';

startDemo({
  scene: pillars,
  sprite: new URL('../../textures/flare.png', import.meta.url),
  settings: { size: slider(0.8, 0.1, 4, 0.1), emitRate: slider(0, 0, 60) },
  warmUp: 0.05,
  create(options, { camera }) {
    const gun = new ParticleGun(camera, options);
    gun.addParticle();
    return [gun];
  },
  action: ['Fire', ([gun]) => gun.addParticle()],
});
