import { quat, vec3 } from 'gl-matrix';
import { Effect, effects } from 'psystem';
import { grid } from '../scenes/grid.js';
import { lathe } from '../scenes/shapes.js';
import { startDemo } from '../shell/demo.js';
import { choice } from '../shell/settings.js';

// prettier-ignore
const OUTLINE: [number, number][] = [
  [0, -0.18], [0.02, -0.17], [0.02, 0], [0.1, 0.01], [0.1, 0.03], [0.03, 0.04], [0.025, 0.9], [0, 1.02],
];
const positions = lathe(OUTLINE, { color: [1, 1, 1] }, 4).filter((_, i) => i % 9 < 3);

/** One particle that never dies, which its emitter carries. */
const SWORD = {
  emit: { bursts: [{ count: 1 }] },
  life: 1e9,
  space: 'local',
  draw: { type: 'mesh', geometry: { positions }, color: [0.85, 0.9, 1, 1] },
} as const;

startDemo({
  scene: grid({ eye: [0, 1.8, 2.7], target: [0, 1.4, 0] }),
  settings: { backend: choice('gpu', 'simd', 'js') },
  warmUp: 0.62,
  create: (options) => [new Effect(effects.swordTrail, options), new Effect(SWORD, options)],
  beforeUpdate(systems, _, dt) {
    // A cut to and fro, whose plane slowly tilts. The hand goes with the blade.
    const time = systems[0].age + dt;
    const turn = quat.fromEuler(
      quat.create(),
      25 * Math.sin(1.3 * time),
      0,
      125 * Math.cos(3.6 * time),
    );
    const hand = vec3.transformQuat(vec3.create(), [0, 0.35, 0], turn);
    vec3.add(hand, hand, [0, 1.1, 0]);
    for (const system of systems) {
      // At the start there is no way to spread births along.
      system[system.age > 0 ? 'moveTo' : 'teleport'](hand);
      system[system.age > 0 ? 'turnTo' : 'aim'](turn);
    }
  },
});
