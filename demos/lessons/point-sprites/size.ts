/** How wide Direct3D 9 draws a sprite at distance `d`, in a viewport that is `h` pixels high. */
export function widthInPixels(size: number, d: number, h: number, falloff: Falloff): number {
  const { A, B, C, min, max } = falloff;
  // pixels = h size / √(A + B d + C d²)
  const pixels = (h * size) / Math.sqrt(A + B * d + C * d * d);
  return Math.min(Math.max(pixels, min), max);
}

export type Falloff = Record<'A' | 'B' | 'C' | 'min' | 'max', number>;
