// Runs in a page or a worker: one system of every kind, back end and look.
import { BoundingBox, Effect, effects, Snow } from '../../../lib/index.js';
import { WHITE } from './pixels.js';
import { Still } from './stage.js';

const BACKENDS = ['js', 'simd', 'gpu'];
const SQUARE = { positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], indices: [0, 1, 2, 0, 2, 3] };
const LOOKS = {
  billboard: (size) => ({ size }),
  point: (size) => ({ size, scale: false }),
  streak: (size) => ({ width: size, length: size }),
  mesh: (size) => ({ size: size / 2, geometry: SQUARE, light: [0, 0, 1] }),
};

export const MARKERS = [
  'PSystem points',
  'PSystem quads',
  ...BACKENDS.flatMap((backend) => Object.keys(LOOKS).map((look) => `${backend} ${look}`)),
];

/** One particle, ready to draw: a square of `size` around (0, 0, z). */
export function createMarker(name, device, { z = 1, color = [1, 0, 0, 1], size = 16, blend } = {}) {
  const [backend, type] = name.split(' ');
  const system =
    backend === 'PSystem'
      ? new Still(
          [{ position: [0, 0, z], color }],
          { pointScaleEnable: false, pointSize: size, ...(blend && { blend }) },
          { sprites: type },
        )
      : new Effect(
          {
            emit: { bursts: [{ time: 0, count: 1 }] },
            life: 10,
            velocity: { type: 'cone', direction: [0, 1, 0], angle: 0, speed: 1 },
            draw: { type, color, blend, ...LOOKS[type](size) },
          },
          // A streak trails behind its particle.
          { backend, position: [0, type === 'streak' ? size / 2 : 0, z] },
        );
  system.init(device, WHITE);
  system.update(1 / 60);
  return system;
}

/** Busy systems, played for 2 s: many batches, built-in pictures, children and a mesh. */
export function createCrowd(device) {
  const box = new BoundingBox([-20, -20, -5], [20, 20, 5]);
  const options = (backend) => ({ backend, seed: 1, position: [1, -2, 22] });
  const crowd = {
    'snow points': new Snow(box, 700, { seed: 1 }),
    'snow quads': new Snow(box, 700, { seed: 2, sprites: 'quads' }),
  };
  for (const backend of BACKENDS) {
    crowd[`${backend} rocket`] = new Effect(effects.rocket, options(backend));
    crowd[`${backend} tori`] = new Effect(effects.tori, options(backend));
  }
  for (const system of Object.values(crowd)) {
    system.init(device);
    for (let step = 0; step < 20; step++) system.update(0.1);
  }
  return crowd;
}

/** The strongest channel of a pixel, since a mesh is lit and so never of a pure colour. */
export function hue([red, green, blue]) {
  const most = Math.max(red, green, blue);
  return most === 0 ? 'black' : ['red', 'green', 'blue'][[red, green, blue].indexOf(most)];
}

/** In how many bytes two pictures differ. */
export function countChanges(a, b) {
  return a.data.reduce((sum, byte, at) => sum + (byte !== b.data[at]), 0);
}
