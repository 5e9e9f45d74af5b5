export const SIDE = 64;

/** A soft white disc as RGBA bytes: as large as the built-in sprite, and of the same shape. */
export function paintDisc(): Uint8Array {
  const bytes = new Uint8Array(4 * SIDE * SIDE).fill(255);
  for (let i = 0; i < SIDE * SIDE; i++) {
    const [x, y] = [i % SIDE, Math.floor(i / SIDE)].map((n) => (2 * n + 1) / SIDE - 1);
    const t = Math.min(Math.max((1 - Math.hypot(x, y)) / 0.65, 0), 1);
    bytes[4 * i + 3] = 255 * t * t * (3 - 2 * t);
  }
  return bytes;
}
