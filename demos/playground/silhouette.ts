import type { Pixels } from 'psystem';

const SIDE = 64;

/** A white shape that lies along x. `halfWidth(x)` is its outline, for x from -1 to 1. */
export function silhouette(halfWidth: (x: number) => number): Pixels {
  const data = new Uint8Array(4 * SIDE * SIDE).fill(255);
  for (let i = 0; i < SIDE * SIDE; i++) {
    const [x, y] = [i % SIDE, Math.floor(i / SIDE)].map((pixel) => (2 * pixel + 1) / SIDE - 1);
    const pixelsInside = ((halfWidth(x) - Math.abs(y)) * SIDE) / 2;
    data[4 * i + 3] = 255 * Math.min(Math.max(pixelsInside + 0.5, 0), 1);
  }
  return { width: SIDE, height: SIDE, data };
}
