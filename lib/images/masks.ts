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

/** Why these cannot be the channels of one pixel, to follow "its masks". Nothing if they can. */
export function findMaskFault(masks: readonly number[], bits: number): string | undefined {
  let used = 0;
  for (const mask of masks) {
    if (mask >= 2 ** bits) return `do not fit in ${bits} bits a pixel`;
    if (mask & used) return 'overlap';
    // Adding its lowest bit carries through one unbroken run of ones, and clears them all.
    if ((mask + (mask & -mask)) & mask) return 'have gaps';
    used |= mask;
  }
  return used ? undefined : 'are empty';
}

/** Writers often declare alpha wrongly. A channel that is clear all over is taken for padding. */
export function fillUnusedAlpha(data: Uint8Array): void {
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha]) return;
  makeOpaque(data);
}

export function makeOpaque(data: Uint8Array): void {
  for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255;
}

/** Undoes premultiplied alpha. */
export function straighten(data: Uint8Array): void {
  for (let at = 0; at < data.length; at += 4) {
    // straight = premultiplied / alpha
    const scale = 255 / (data[at + 3] || 255);
    for (let c = at; c < at + 3; c++) data[c] = Math.min(data[c] * scale + 0.5, 255);
  }
}
