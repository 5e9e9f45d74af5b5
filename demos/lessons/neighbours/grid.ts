// A uniform grid in the plane, written to be read. The library's is lib/systems/grid.ts.
import type { vec3 } from 'gl-matrix';

type Cells = Map<string, vec3[]>;

export function cellOf(point: vec3, radius: number): number[] {
  return [Math.floor(point[0] / radius), Math.floor(point[1] / radius)];
}

/** Once in each frame: puts every point on the list of its cell. */
export function fillCells(points: vec3[], radius: number): Cells {
  const cells: Cells = new Map();
  for (const point of points) {
    const key = cellOf(point, radius).join();
    if (!cells.has(key)) cells.set(key, []);
    cells.get(key)!.push(point);
  }
  return cells;
}

/** All that may be within the radius of a point: those in its cell and the eight around it. */
export function candidates(cells: Cells, point: vec3, radius: number): vec3[] {
  const [column, row] = cellOf(point, radius);
  const found: vec3[] = [];
  for (let x = column - 1; x <= column + 1; x++) {
    for (let y = row - 1; y <= row + 1; y++) found.push(...(cells.get([x, y].join()) ?? []));
  }
  return found;
}
