// What another runtime does to a picture as it draws, done once to the picture itself.
import type { Pixels } from '../../core/types.js';

/** A copy, in which `change` has altered each texel's red, green, blue and alpha, from 0 to 1. */
export function recolor(
  { width, height, data }: Pixels,
  change: (texel: number[]) => void,
): Pixels {
  const copy = new Uint8ClampedArray(data.length);
  const texel = [0, 0, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    for (let c = 0; c < 4; c++) texel[c] = data[at + c] / 255;
    change(texel);
    for (let c = 0; c < 4; c++) copy[at + c] = texel[c] * 255;
  }
  return { width, height, data: new Uint8Array(copy.buffer) };
}

/** A picture of the given size, whose texel (x, y) is the old one's (column(x), row(y)). */
export function rearrange(
  old: Pixels,
  [width, height]: number[],
  column: (x: number) => number,
  row: (y: number) => number,
): Pixels {
  const data = new Uint8Array(4 * width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const start = row(y) * old.width;
    for (let x = 0; x < width; x++) {
      const from = 4 * (start + column(x));
      for (let c = 0; c < 4; c++) data[to++] = old.data[from + c];
    }
  }
  return { width, height, data };
}
