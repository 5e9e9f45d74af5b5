import { Camera } from 'psystem';
import type { Scene } from '../shell/demo.js';
import { walk } from '../shell/steering.js';
import { cylinder, floor } from './shapes.js';
import { createSolid, createStage } from './solids.js';

/** The Direct3D 9 chapter's scene: two rows of blue pillars on sand, under a black sky. */
export function pillars(canvas: HTMLCanvasElement): Scene<Camera> {
  const camera = new Camera();
  const light = {
    ambient: [0.3, 0.3, 0.36],
    sun: [0.85, 0.8, 0.72],
    lamp: [0, 0, 0],
    fog: [0, 0, 0, 0.025],
  };
  const { device, clear } = createStage(canvas, camera, light.fog);

  const rows = [-5, 5].flatMap((x) =>
    [0, 1, 2, 3, 4].flatMap((i) =>
      cylinder(0.5, 5, { at: [x, 0, -15 + 7.5 * i], color: [0.15, 0.3, 1] }),
    ),
  );
  const sand = { picture: new URL('../../textures/sand.png', import.meta.url), size: 8 };
  const drawFloor = createSolid(device.regl, camera, light, floor(20, -2.5), sand);
  const drawPillars = createSolid(device.regl, camera, light, rows);

  function draw(): void {
    clear();
    drawPillars();
    drawFloor();
  }
  return { device, camera, steering: walk(canvas, camera), draw };
}
