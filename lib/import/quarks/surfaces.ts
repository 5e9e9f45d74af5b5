// three.js saves a built-in shape as its parameters. Each is made of sheets, bent by a formula.
import type { Entry, Triple } from './entry.js';

/** As in three.js, v runs from the bottom of the picture up. */
export interface Geometry {
  positions: number[];
  indices: number[];
  uvs: number[];
}

/** A grid of cells. `at` gives x, y and z for u and v in 0..1, and may add other texture coordinates. */
type Sheet = [across: number, up: number, at: (u: number, v: number) => number[]];
type Read = (key: string, fallback: number) => number;

const { cos, sin, PI } = Math;
const MAX_SEGMENTS = 128;

function plane(read: Read): Sheet[] {
  const [width, height] = [read('width', 1), read('height', 1)];
  return [[1, 1, (u, v) => [(u - 0.5) * width, (v - 0.5) * height, 0]]];
}

function box(read: Read): Sheet[] {
  const size = ['width', 'height', 'depth'].map((key) => read(key, 1));
  const faces: ((a: number, b: number) => Triple)[] = [
    (a, b) => [0.5, b, -a],
    (a, b) => [-0.5, b, a],
    (a, b) => [a, 0.5, -b],
    (a, b) => [a, -0.5, b],
    (a, b) => [a, b, 0.5],
    (a, b) => [-a, b, -0.5],
  ];
  return faces.map((face) => [1, 1, (u, v) => face(u - 0.5, v - 0.5).map((x, i) => x * size[i])]);
}

function sphere(read: Read): Sheet[] {
  const r = read('radius', 1);
  const at: Sheet[2] = (u, v) => {
    const phi = read('phiStart', 0) + u * read('phiLength', 2 * PI);
    const theta = read('thetaStart', 0) + (1 - v) * read('thetaLength', PI);
    return [-r * cos(phi) * sin(theta), r * cos(theta), r * sin(phi) * sin(theta)];
  };
  return [[read('widthSegments', 32), read('heightSegments', 16), at]];
}

const angleAt = (read: Read, u: number): number =>
  read('thetaStart', 0) + u * read('thetaLength', 2 * PI);

function ring(read: Read, inner: number, outer: number, segments: number): Sheet[] {
  const at: Sheet[2] = (u, v) => {
    const [r, angle] = [outer + (inner - outer) * v, angleAt(read, u)];
    const [x, y] = [r * cos(angle), r * sin(angle)];
    return [x, y, 0, (x / (outer || 1) + 1) / 2, (y / (outer || 1) + 1) / 2];
  };
  return [[segments, 1, at]];
}

function cylinder(read: Read, top: number, bottom: number): Sheet[] {
  const [height, segments] = [read('height', 1), read('radialSegments', 32)];
  const side: Sheet[2] = (u, v) => {
    const [r, angle] = [bottom + (top - bottom) * v, angleAt(read, u)];
    return [r * sin(angle), (v - 0.5) * height, r * cos(angle)];
  };
  const cap = (radius: number, sign: number): Sheet[] => {
    const at: Sheet[2] = (u, v) => {
      const [share, angle] = [sign > 0 ? 1 - v : v, angleAt(read, u)];
      const [x, z] = [share * sin(angle), share * cos(angle)];
      return [radius * x, (sign * height) / 2, radius * z, (z + 1) / 2, (sign * x + 1) / 2];
    };
    return radius > 0 && !read('openEnded', 0) ? [[segments, 1, at]] : [];
  };
  return [[segments, 1, side], ...cap(top, 1), ...cap(bottom, -1)];
}

function torus(read: Read): Sheet[] {
  const [radius, tube] = [read('radius', 1), read('tube', 0.4)];
  const at: Sheet[2] = (u, v) => {
    const [round, r] = [u * read('arc', 2 * PI), radius + tube * cos(2 * PI * v)];
    return [r * cos(round), r * sin(round), tube * sin(2 * PI * v)];
  };
  return [[read('tubularSegments', 48), read('radialSegments', 12), at]];
}

const SURFACES = new Map<string, (read: Read) => Sheet[]>([
  ['Plane', plane],
  ['Box', box],
  ['Sphere', sphere],
  ['Torus', torus],
  ['Circle', (read) => ring(read, 0, read('radius', 1), read('segments', 32))],
  [
    'Ring',
    (read) =>
      ring(read, read('innerRadius', 0.5), read('outerRadius', 1), read('thetaSegments', 32)),
  ],
  ['Cylinder', (read) => cylinder(read, read('radiusTop', 1), read('radiusBottom', 1))],
  ['Cone', (read) => cylinder(read, 0, read('radius', 1))],
]);

export function buildSurface(entry: Entry): Geometry | undefined {
  const surface = SURFACES.get(entry.type.replace(/(Buffer)?Geometry$/, ''));
  const read: Read = (key, fallback) => {
    const one = entry.get(key);
    return typeof one.value === 'boolean' ? Number(one.value) : one.number(fallback);
  };
  return surface && join(surface(read));
}

export const unitSquare = (): Geometry => join(plane((_, fallback) => fallback));

function join(sheets: Sheet[]): Geometry {
  const geometry: Geometry = { positions: [], indices: [], uvs: [] };
  const cells = (count: number): number => Math.min(Math.max(Math.floor(count), 1), MAX_SEGMENTS);
  for (const sheet of sheets) {
    const [across, up, at] = [cells(sheet[0]), cells(sheet[1]), sheet[2]];
    for (let row = 0; row <= up; row++) {
      for (let column = 0; column <= across; column++) {
        const corner = geometry.positions.length / 3;
        const [x, y, z, u = column / across, v = row / up] = at(column / across, row / up);
        geometry.positions.push(x, y, z);
        geometry.uvs.push(u, v);
        if (row === up || column === across) continue;
        // Two triangles, anticlockwise.
        const above = corner + across + 1;
        geometry.indices.push(corner, corner + 1, above, corner + 1, above + 1, above);
      }
    }
  }
  return geometry;
}
