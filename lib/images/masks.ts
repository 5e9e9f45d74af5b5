/** Which bits of a pixel hold its red, green, blue and alpha. Grey has the first three alike. */
export type Masks = readonly [number, number, number, number];

/** Writes one packed pixel as four bytes, from `data[at]` on. */
export type Unpack = (pixel: number, data: Uint8Array, at: number) => void;

/** A channel with no bits is 0, or 255 if it is alpha. */
export function createUnpack(masks: Masks): Unpack {
  const shifts = masks.map((mask) => (mask ? 31 - Math.clz32(mask & -mask) : 0));
  const scales = masks.map((mask, c) => (mask ? 255 / (mask >>> shifts[c]) : 0));
  return (pixel, data, at) => {
    for (let c = 0; c < 4; c++) {
      // byte = round(255 × value / greatest value)
      data[at + c] = ((pixel & masks[c]) >>> shifts[c]) * scales[c] + 0.5;
    }
    if (!masks[3]) data[at + 3] = 255;
  };
}

/** Writers often declare alpha wrongly. A channel that is clear all over is taken for padding. */
export function fillUnusedAlpha(data: Uint8Array): void {
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha]) return;
  for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255;
}
