// The Direct3D 11 chapter's scene: ground, trees and sky. Here it is a clearing at dusk.
import { Camera, createRandom, randomFloat } from 'psystem';
import type { DrawCommand, Regl } from 'regl';
import type { Scene } from '../shell/demo.js';
import { walk } from '../shell/steering.js';
import { ball, cylinder, floor, lathe, type Solid } from './shapes.js';
import { createSolid, createStage } from './solids.js';

const HORIZON = [0.14, 0.18, 0.29];

function trees(nearest: number): Solid {
  const random = createRandom('trees');
  return Array.from({ length: 150 }).flatMap(() => {
    const [angle, away] = [randomFloat(random, 0, 7), randomFloat(random, nearest, nearest + 45)];
    const [x, z] = [away * Math.sin(angle), away * Math.cos(angle)];
    const h = randomFloat(random, 6, 11);
    const outline = [[0.03, 0], [0.03, 0.15], [0.26, 0.13], [0.1, 0.45], [0.2, 0.43], [0.06, 0.72], [0.13, 0.7], [0, 1]]; // prettier-ignore
    const color: [number, number, number] = [0.16, randomFloat(random, 0.28, 0.4), 0.2];
    return lathe(outline.map(([r, y]) => [r * h, y * h]), { at: [x, 0, z], color }, 8); // prettier-ignore
  });
}

function hearth(): Solid {
  const random = createRandom('hearth');
  const stones = Array.from({ length: 17 }).flatMap((_, i) => {
    const angle = (2 * Math.PI * i) / 17;
    const at: [number, number, number] = [2.6 * Math.sin(angle), 0.08, 2.6 * Math.cos(angle)];
    return ball(randomFloat(random, 0.32, 0.5), { at, color: [0.5, 0.48, 0.46] }, 8);
  });
  const logs = [0, 1, 2, 3, 4].flatMap((i) =>
    cylinder(0.2, 3.6, { at: [0, 0.35, 0], turn: [78, 72 * i + 20, 0], color: [0.22, 0.13, 0.08] }),
  );
  return [...stones, ...logs];
}

/** Darkens from the horizon upward. */
function createSky(regl: Regl, camera: Camera): DrawCommand {
  return regl({
    vert: `
      attribute vec2 corner;
      uniform mat4 view, projection;
      varying vec3 ray;
      void main() {
        ray = (vec4(corner.x / projection[0][0], corner.y / projection[1][1], -1.0, 0.0) * view).xyz;
        gl_Position = vec4(corner, 0.99999, 1.0);
      }`,
    frag: `
      precision mediump float;
      uniform vec3 horizon;
      varying vec3 ray;
      void main() {
        gl_FragColor = vec4(horizon * exp(-4.0 * max(normalize(ray).y, 0.0)), 1.0);
      }`,
    attributes: { corner: () => [-1, -1, 3, -1, -1, 3] },
    uniforms: { view: () => camera.view, projection: () => camera.projection, horizon: HORIZON },
    depth: { mask: false },
    count: 3,
  });
}

function clearing(canvas: HTMLCanvasElement, camera: Camera, hasFire: boolean): Scene<Camera> {
  const light = {
    ambient: [0.16, 0.2, 0.28],
    sun: [0.14, 0.17, 0.24],
    lamp: [0, 0, 0],
    fog: [...HORIZON, 0.007],
  };
  const { device, clear } = createStage(canvas, camera, HORIZON);
  const { regl } = device;
  const grass = { picture: new URL('../../textures/grass.png', import.meta.url), size: 9 };
  const things = hasFire ? [...hearth(), ...trees(20)] : trees(50);
  const parts = [
    createSolid(regl, camera, light, things),
    createSolid(regl, camera, light, floor(300, 0), grass),
    createSky(regl, camera),
  ];

  function draw(time: number): void {
    const flicker = hasFire ? 1 + 0.07 * Math.sin(11 * time) + 0.05 * Math.sin(17.3 * time) : 0;
    light.lamp = [3.4 * flicker, 1.5 * flicker, 0.45 * flicker];
    clear();
    for (const part of parts) part();
  }
  return { device, camera, steering: walk(canvas, camera), draw };
}

/** A ring of stones for a fire at the origin, which lights what is around it. */
export function campsite(canvas: HTMLCanvasElement): Scene<Camera> {
  return clearing(canvas, new Camera({ position: [0, 3, 17], target: [0, 3, 0] }), true);
}

/** A wide field, seen from where fireworks are watched. */
export function meadow(canvas: HTMLCanvasElement): Scene<Camera> {
  return clearing(canvas, new Camera({ position: [0, 2, 32], target: [0, 11.5, 0] }), false);
}
