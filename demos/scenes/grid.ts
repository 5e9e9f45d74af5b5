import { Camera } from 'psystem';
import type { DrawCommand, Regl } from 'regl';
import type { Scene } from '../shell/demo.js';
import { orbit } from '../shell/steering.js';
import type { Solid } from './shapes.js';
import { createSolid, createStage } from './solids.js';

type Triple = [number, number, number];

interface GridOptions {
  eye?: Triple;
  target?: Triple;
  background?: Triple;
  /** Radians a second. */
  drift?: number;
  /** Something that stands on the grid. */
  prop?: Solid;
}

const STUDIO = {
  ambient: [0.35, 0.37, 0.45],
  sun: [0.6, 0.6, 0.6],
  lamp: [0, 0, 0],
  fog: [0, 0, 0, 0],
};

/** The lines of a 10 x 10 grid on the ground. */
export function createGrid(
  regl: Regl,
  camera: Pick<Camera, 'view' | 'projection'>,
  color: number[],
): DrawCommand {
  // In pieces of one unit, because some drivers drop a whole line that ends behind the eye.
  const ends = Array.from({ length: 110 }).flatMap((_, i) => {
    const [line, from] = [Math.floor(i / 10) - 5, (i % 10) - 5];
    return [line, from, line, from + 1, from, line, from + 1, line];
  });
  const buffer = regl.buffer(ends);
  regl.on('restore', () => buffer(ends));
  return regl({
    vert: `
      attribute vec2 end;
      uniform mat4 view, projection;
      void main() { gl_Position = projection * view * vec4(end.x, 0.0, end.y, 1.0); }`,
    frag: `
      precision mediump float;
      uniform vec3 color;
      void main() { gl_FragColor = vec4(color, 1.0); }`,
    attributes: { end: buffer },
    uniforms: { view: () => camera.view, projection: () => camera.projection, color },
    depth: { mask: false },
    primitive: 'lines',
    count: ends.length / 2,
  });
}

/** The Cookbook's scene: a camera that circles over a grid. */
export function grid(options: GridOptions = {}): (canvas: HTMLCanvasElement) => Scene<Camera> {
  const { eye = [0, 1.5, 4], target = [0, 1, 0], background = [0.06, 0.07, 0.1], drift } = options;
  return (canvas) => {
    const camera = new Camera({ position: eye, fov: Math.PI / 3 });
    const { device, clear } = createStage(canvas, camera, background);
    const lineColor = background.map((channel) => channel + 0.17);
    const drawGrid = createGrid(device.regl, camera, lineColor);
    const drawProp = options.prop && createSolid(device.regl, camera, STUDIO, options.prop);
    function draw(): void {
      clear();
      drawGrid();
      drawProp?.();
    }
    return { device, camera, steering: orbit(canvas, camera, target, drift), draw };
  };
}
