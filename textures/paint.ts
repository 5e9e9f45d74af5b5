// Paints the pictures in this folder: `npm run textures`.
/// <reference types="node" />
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { createRandom } from '../lib/index.js';

/** Red, green, blue and alpha in 0..1, at x and y in -1..1. */
type Brush = (x: number, y: number) => number[];

const clamp = (x: number): number => Math.min(Math.max(x, 0), 1);

function paint(name: string, side: number, brush: Brush): void {
  const png = new PNG({ width: side, height: side });
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const color = brush((2 * column + 1) / side - 1, 1 - (2 * row + 1) / side);
      const bytes = color.map((channel) => Math.round(255 * clamp(channel)));
      png.data.set(bytes, 4 * (row * side + column));
    }
  }
  writeFileSync(new URL(`${name}.png`, import.meta.url), PNG.sync.write(png));
}

/** Noise of about ±1 that tiles, because each of its waves fits the square a whole number of times. */
function createNoise(seed: string, finest: number): (x: number, y: number) => number {
  const random = createRandom(seed);
  const waves = Array.from({ length: 200 }, () => {
    const [frequency, angle] = [1 + finest ** random(), 2 * Math.PI * random()];
    const [kx, ky] = [Math.cos(angle), Math.sin(angle)].map((k) => Math.round(frequency * k));
    return [kx, ky, 2 * Math.PI * random()];
  });
  return (x, y) =>
    waves.reduce((sum, [kx, ky, phase]) => sum + Math.sin(Math.PI * (kx * x + ky * y) + phase), 0) /
    20;
}

/** Six arms with two pairs of twigs each, over a faint halo. */
paint('flake', 64, (x, y) => {
  // Folding the angle into one twelfth of the circle leaves half an arm to draw.
  const r = Math.hypot(x, y);
  const angle = Math.abs(((Math.atan2(x, y) + 6.5 * Math.PI) % (Math.PI / 3)) - Math.PI / 6);
  const [along, across] = [r * Math.cos(angle), r * Math.sin(angle)];
  const toStroke = (start: number, slant: number, length: number): number => {
    const [dx, dy] = [Math.cos(slant), Math.sin(slant)];
    const t = Math.min(Math.max((along - start) * dx + across * dy, 0), length);
    return Math.hypot(along - start - t * dx, across - t * dy);
  };
  const distance = Math.min(toStroke(0, 0, 0.88), toStroke(0.3, 1, 0.24), toStroke(0.58, 1, 0.2));
  return [1, 1, 1, Math.max((0.1 - distance) / 0.05, 0.9 - 1.3 * r)];
});

/** A bright core, a glow and four rays. */
paint('flare', 64, (x, y) => {
  const r = Math.hypot(x, y);
  const rays = Math.exp(-60 * Math.abs(x * y)) * 0.5;
  return [1, 1, 1, (1.6 * Math.exp(-9 * r * r) + 0.25 + rays) * clamp(1 - r)];
});

const [dunes, grains] = [createNoise('dunes', 4), createNoise('grains', 120)];
paint('sand', 256, (x, y) => {
  const ripples = Math.sin(Math.PI * (2 * x + 9 * y) + 3 * dunes(x, y));
  const shade = 1 + 0.05 * ripples + 0.09 * grains(x, y);
  return [0.85 * shade, 0.7 * shade, 0.46 * shade, 1];
});

const [patches, blades] = [createNoise('patches', 6), createNoise('blades', 120)];
paint('grass', 256, (x, y) => {
  const shade = 1 + 0.3 * blades(x, y);
  return [(0.29 + 0.06 * patches(x, y)) * shade, 0.38 * shade, 0.19 * shade, 1];
});

/** The site's icon: seven square sparks, white at the root and red at the tips. */
paint('icon', 32, (x, y) => {
  const sparks = [[0, -4], [-2, -1], [2, -1], [0, 1], [-4, 2], [4, 2], [0, 4]]; // prettier-ignore
  const spark = sparks.find(
    ([u, v]) => Math.max(Math.abs(6.4 * x - u), Math.abs(6.4 * y - v)) < 0.8,
  );
  return spark ? [1, 0.7 - spark[1] / 12, -spark[1] / 4, 1] : [0, 0, 0, 1];
});
