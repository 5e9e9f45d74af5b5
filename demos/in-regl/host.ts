// A regl program that owns its canvas. Only `createDevice(regl)` is for psystem.
import { Camera, createDevice } from 'psystem';
import createREGL from 'regl';
import { ball, floor } from '../scenes/shapes.js';
import { createSolid } from '../scenes/solids.js';
import type { Scene } from '../shell/demo.js';
import { orbit } from '../shell/steering.js';

export function host(canvas: HTMLCanvasElement): Scene {
  const regl = createREGL({ gl: canvas.getContext('webgl2') as WebGLRenderingContext });
  const camera = new Camera({ position: [0, 2.6, 7] });
  const light = {
    ambient: [0.3, 0.3, 0.36],
    sun: [0.8, 0.75, 0.7],
    lamp: [0, 0, 0],
    fog: [0, 0, 0, 0],
  };
  const drawSolids = createSolid(regl, camera, light, [
    ...ball(0.99, { at: [0, 1, 0], color: [0.85, 0.3, 0.15] }, 64),
    ...floor(4, -0.01, [0.16, 0.18, 0.24]),
  ]);

  function draw(): void {
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    camera.aspect = width / height;
    regl.poll();
    regl.clear({ color: [0.03, 0.04, 0.06, 1], depth: 1 });
    drawSolids();
  }
  return { device: createDevice(regl), camera, steering: orbit(canvas, camera, [0, 1.5, 0]), draw };
}
