// The same work as `Particles` in a three.js scene.
import { Particles } from 'psystem/three';
import { PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { type Home, played, separate } from '../contenders/libraries.js';
import type { Peers } from '../library.js';
import { RACE } from '../race.js';
import { TORCH } from './emitters.js';
import { burning } from './entries.js';
import { FOUNTAIN } from './fountains.js';
import type { Workload } from './workload.js';

export const threeScene: Home = {
  open(gl) {
    const renderer = new WebGLRenderer({ canvas: gl.canvas, context: gl });
    const camera = new PerspectiveCamera((180 * RACE.fov) / Math.PI, RACE.width / RACE.height);
    camera.position.set(...RACE.eye);
    const scene = new Scene();
    return {
      adopt(effect) {
        const particles = new Particles(effect);
        scene.add(particles);
        return {
          update: (dt) => particles.update(dt),
          dispose: () => particles.removeFromParent().dispose(),
        };
      },
      draw: () => renderer.render(scene, camera),
      dispose: () => renderer.dispose(),
    };
  },
};

export function threeFountain(): Workload {
  const [inside, alone] = ['in three.js', 'on our own canvas'];
  return {
    title: 'The fountain of 100,000 in a three.js scene',
    unit: 'ms a frame',
    figures: ['main', 'cpu', 'frame'],
    entries: [separate(alone), separate(inside, 'simd', threeScene)].map((library) =>
      burning(library, FOUNTAIN, 1),
    ),
    comparisons: [{ of: inside, against: [alone], as: 'the cost', target: 1.25 }],
  };
}

export function threeEmitters(peers?: Peers): Workload {
  const others = peers ? [peers.quarks] : [];
  const against = others.map(({ name }) => name);
  const one = played('one Particles, played 300 times', 'simd', threeScene);
  const many = separate('300 separate Particles', 'simd', threeScene);
  return {
    title: `300 emitters of ${TORCH.count} particles in a three.js scene`,
    unit: 'µs an emitter',
    figures: ['main', 'cpu'],
    entries: [...others, one, many].map((library) => burning(library, TORCH, 300)),
    comparisons: [
      { of: one.name, against, as: 'faster', target: 4 },
      { of: many.name, against, as: 'the cost', target: 2 },
    ],
  };
}
