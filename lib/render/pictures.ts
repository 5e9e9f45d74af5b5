// The built-in sprites. They are white, painted in alpha alone, so a particle's colour is theirs.
import { createRandom } from '../core/random.js';
import type { Pixels } from '../core/types.js';

export const PICTURE_NAMES = [
  'disc',
  'glow',
  'flame',
  'smoke',
  'drop',
  'square',
  'ring',
  'star',
  'band',
] as const;
export type PictureName = (typeof PICTURE_NAMES)[number];

export function isPictureName(value: unknown): value is PictureName {
  return PICTURE_NAMES.includes(value as PictureName);
}

/** 0 up to `from`, 1 from `to` on, and an S between them: s = 3 t² - 2 t³. */
function smoothstep(from: number, to: number, x: number): number {
  const t = Math.min(Math.max((x - from) / (to - from), 0), 1);
  return t * t * (3 - 2 * t);
}

/** Soft blotches from about 0 to 1: waves of random direction, the shorter ones weaker. */
function createClouds(seed: string): (x: number, y: number) => number {
  const random = createRandom(seed);
  const waves = Array.from({ length: 24 }, (_, i) => {
    const frequency = 3 * 1.1 ** i;
    return { frequency, angle: 2 * Math.PI * random(), phase: 2 * Math.PI * random() };
  });
  return (x, y) =>
    waves.reduce((sum, { frequency, angle, phase }) => {
      const along = x * Math.cos(angle) + y * Math.sin(angle);
      return sum + (0.36 / frequency) * Math.sin(frequency * along + phase);
    }, 0.5);
}

/** The alpha at (x, y), both in -1..1 with y up, at a distance r from the centre. */
function createBrush(name: PictureName): (r: number, x: number, y: number) => number {
  const clouds = createClouds(name);
  switch (name) {
    case 'disc':
      return (r) => smoothstep(1, 0.35, r);
    case 'glow':
      return (r) => smoothstep(1, 0.5, r) * Math.min(1.25 * Math.exp(-5 * r * r), 1);
    case 'flame':
      return (r, x, y) => smoothstep(1, 0, r) * smoothstep(0, 1, clouds(x, y) + 0.55 - 0.8 * r);
    case 'smoke':
      return (r, x, y) =>
        smoothstep(1, 0.15, r) * smoothstep(-0.1, 1, clouds(x, y) + 0.2 - 0.3 * r);
    case 'drop':
      return (r, x, y) =>
        smoothstep(1, 0.75, r) * (1 - 0.5 * smoothstep(0, 1, Math.hypot(x + 0.3, y - 0.3)));
    case 'square':
      return () => 1;
    case 'ring':
      return (r) => smoothstep(0.97, 0.9, r) * Math.exp(14 * Math.min(r - 0.9, 0));
    case 'star':
      return (r, x, y) =>
        smoothstep(1, 0, r) *
        (Math.exp(-110 * Math.abs(x * y)) * Math.exp(-1.5 * r) + Math.exp(-7 * r));
    case 'band':
      return (_r, _x, y) => smoothstep(1, 0.1, Math.abs(y));
  }
}

export function paintPicture(name: PictureName): Pixels {
  const brush = createBrush(name);
  // These two have fine lines, and are often drawn large.
  const side = name === 'ring' || name === 'star' ? 256 : 64;
  const data = new Uint8ClampedArray(4 * side * side).fill(255);
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const x = (2 * column + 1) / side - 1;
      const y = 1 - (2 * row + 1) / side;
      data[4 * (row * side + column) + 3] = 255 * brush(Math.hypot(x, y), x, y);
    }
  }
  return { width: side, height: side, data };
}
