// Shapes that a description has no word for, as meshes of triangles too small or thin to see.
import type { Particles } from './source.js';

type Shape = Particles['position'];

/** A finer grid looks like a filled box. */
const MAX_POINTS = 4096;
const OUTLINES = 24;
const THIN = 1e-3;

/** The corners of a grid's cells, from the lower left. */
export function lattice(width: number, height: number, columns: number, rows: number): Shape {
  if (columns * rows > MAX_POINTS) {
    return { type: 'box', min: [-width / 2, -height / 2, 0], max: [width / 2, height / 2, 0] };
  }
  const speck = THIN * Math.max(width, height, THIN);
  const positions = Array.from({ length: columns * rows }, (_, i) => {
    const x = width * ((i % columns) / columns - 0.5);
    const y = height * (Math.floor(i / columns) / rows - 0.5);
    return [x, y, 0, x + speck, y, 0, x, y + speck, 0];
  });
  return { type: 'mesh', geometry: { positions: positions.flat() } };
}

/** Rectangles within each other. The smaller are as much thicker, so each has as many births. */
export function outlines(width: number, height: number, thickness: number): Shape {
  const count = thickness > 0 ? OUTLINES : 1;
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  const [positions, indices]: number[][] = [[], []];
  for (let i = 0; i < count; i++) {
    const scale = 1 - (thickness * (i + 0.5)) / count;
    const line = (0.1 * THIN * Math.min(width, height)) / scale;
    corners.forEach(([x, y], corner) => {
      for (const more of [0, line]) {
        positions.push(x * ((scale * width) / 2 + more), y * ((scale * height) / 2 + more), 0);
      }
      const [here, next] = [8 * i + 2 * corner, 8 * i + 2 * ((corner + 1) % 4)];
      indices.push(here, here + 1, next + 1, here, next + 1, next);
    });
  }
  return { type: 'mesh', geometry: { positions, indices } };
}
