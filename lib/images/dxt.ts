// Block compression: each 4 × 4 block holds two colours, and each texel picks a mix of the two.
import type { ImageFile } from './file.js';

/** Decodes the block at `at` into 16 RGBA texels, row by row. */
type DecodeBlock = (file: ImageFile, at: number, texels: Uint8Array) => void;

export interface BlockFormat {
  readonly blockBytes: number;
  readonly decode: DecodeBlock;
}

const colors = new Uint8Array(16);
const alphas = new Uint8Array(8);

/** From 5, 6 and 5 bits to bytes. The high bits repeat in the low ones, so that 31 gives 255. */
function expand(color: number, at: number): void {
  const red = color >> 11;
  const green = (color >> 5) & 63;
  const blue = color & 31;
  colors[at] = (red << 3) | (red >> 2);
  colors[at + 1] = (green << 2) | (green >> 4);
  colors[at + 2] = (blue << 3) | (blue >> 2);
  colors[at + 3] = 255;
}

function decodeColors(file: ImageFile, at: number, texels: Uint8Array, mayBeClear: boolean): void {
  const first = file.little(at, 2);
  const second = file.little(at + 2, 2);
  expand(first, 0);
  expand(second, 4);
  // The order of the two is itself a bit of information: it says which mixes follow.
  const hasClear = mayBeClear && first <= second;
  for (let c = 0; c < 4; c++) {
    const a = colors[c];
    const b = colors[4 + c];
    // (a + b) / 2 and clear black, or else (2a + b) / 3 and (a + 2b) / 3
    colors[8 + c] = hasClear ? (a + b) / 2 : (2 * a + b) / 3;
    colors[12 + c] = hasClear ? 0 : (a + 2 * b) / 3;
  }
  const picks = file.little(at + 4, 4);
  for (let i = 0; i < 16; i++) {
    const pick = (picks >>> (2 * i)) & 3;
    for (let c = 0; c < 4; c++) texels[4 * i + c] = colors[4 * pick + c];
  }
}

/** Colours alone, of which one may be clear. */
export const DXT1: BlockFormat = {
  blockBytes: 8,
  decode: (file, at, texels) => decodeColors(file, at, texels, true),
};

/** Four bits of alpha for each texel, and then the colours. */
export const DXT3: BlockFormat = {
  blockBytes: 16,
  decode(file, at, texels) {
    decodeColors(file, at + 8, texels, false);
    for (let i = 0; i < 16; i++) {
      texels[4 * i + 3] = 17 * ((file.bytes[at + (i >> 1)] >> (4 * (i & 1))) & 15);
    }
  },
};

/** Two alphas, three bits for each texel to pick a mix of them, and then the colours. */
export const DXT5: BlockFormat = {
  blockBytes: 16,
  decode(file, at, texels) {
    decodeColors(file, at + 8, texels, false);
    const a = (alphas[0] = file.bytes[at]);
    const b = (alphas[1] = file.bytes[at + 1]);
    // mix k = ((n - k) a + k b) / n, where n = 5 leaves two places for 0 and 255
    const n = a > b ? 7 : 5;
    alphas[6] = 0;
    alphas[7] = 255;
    for (let k = 1; k < n; k++) alphas[k + 1] = ((n - k) * a + k * b) / n;
    for (let i = 0; i < 16; i++) {
      const picks = file.little(at + (i < 8 ? 2 : 5), 3);
      texels[4 * i + 3] = alphas[(picks >> (3 * (i & 7))) & 7];
    }
  },
};
