// Steady frames of each kind of system, and the memory that they take.
import { getHeapStatistics } from 'node:v8';
import { Camera, Effect, effects, Firework, ParticleGun, Snow } from '../../lib/index.js';
import { GRAVITY, once } from './effect-tools.js';
import { BOX } from './system-tools.js';

const SPARK = { on: 'death', count: 1, effect: { life: 1 } };

/** Each makes a system with about `n` particles, and gives a function that plays one frame. */
export const FRAMES = {
  Snow(n) {
    const snow = new Snow(BOX, n);
    return () => snow.update(1 / 60);
  },
  Firework(n) {
    const firework = new Firework([0, 0, 0], n);
    return () => (firework.isDead() ? firework.reset() : firework.update(1 / 60));
  },
  'ParticleGun with an emitRate'(n) {
    const gun = new ParticleGun(new Camera(), { emitRate: n });
    return () => gun.update(1 / 60);
  },
};
for (const backend of ['js', 'simd']) {
  FRAMES[`a moving effect with bursts, a collider and children, on ${backend}`] = (n) => {
    const emit = { rate: n / 2, perDistance: 1, ...once(5), duration: 0.7, loop: true };
    const parts = { forces: [GRAVITY], colliders: [{ type: 'plane' }], children: [SPARK] };
    const effect = new Effect({ ...effects.fire, emit, ...parts }, { backend });
    const place = new Float64Array(3);
    return () => {
      place[0] = Math.sin(effect.age);
      effect.moveTo(place);
      effect.update(1 / 60);
    };
  };
}

export function repeat(frame, count) {
  for (let i = 0; i < count; i++) frame();
}

/** The bytes that are in use, on the heap and in typed arrays. */
export function bytesInUse() {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/** What a frame of 3,000 particles allocates. It waits for the optimiser, until `goal` is met. */
export function bytesAFrame(name, goal) {
  const frame = FRAMES[name](3000);
  repeat(frame, 300);
  let least = Infinity;
  for (let round = 0; round < 1000 && least > goal; round++) {
    const before = bytesInUse();
    repeat(frame, 100);
    const grown = (bytesInUse() - before) / 100;
    if (grown >= 0) least = Math.min(least, grown);
  }
  return least;
}
