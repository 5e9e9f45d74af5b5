// Several pictures in one texture, so that particles that differ still take one draw call.
//
// A mipmap averages blocks of 2 × 2 texels, then 4 × 4, and so on. Each frame gets a square cell
// whose side is a power of two, so that no block up to that size holds parts of two frames.
import { refuse } from '../../core/check.js';
import { MAX_TEXTURE_SIDE } from '../../core/limits.js';
import { toPixels } from '../../core/pixels.js';
import type { Pixels, Texture } from '../../core/types.js';
import { isPictureName, paintPicture, type PictureName } from '../pictures.js';
import type { Surface } from './look.js';

/** Frames stand left to right, then top to bottom. */
export interface Sheet {
  source: Texture | PictureName;
  columns: number;
  rows: number;
  count: number;
  /** The shares of a cell's width and height that its frame takes, from the top left. */
  filled: [number, number];
}

/** A rectangle of a picture. */
interface Frame {
  picture: Pixels;
  left: number;
  top: number;
  width: number;
  height: number;
}

export function createSheet(
  { texture, frames: { columns, rows, first = 0, count } }: Surface,
  longestSide = MAX_TEXTURE_SIDE,
): Sheet {
  const isList = Array.isArray(texture);
  const sources = (isList ? texture : [texture]) as (Texture | PictureName)[];
  if (sources.length < 1 || sources.length > 256) refuse('texture', 'a list of 1 to 256', texture);
  if (isList && columns * rows > 1)
    refuse('draw.frames', 'without columns and rows for a list', { columns, rows });
  const total = sources.length * columns * rows;
  if (first + (count ?? 1) > total)
    refuse('draw.frames', `a run within the texture's ${total} frames`, { first, count });
  if (total === 1) return { source: sources[0], columns, rows, count: 1, filled: [1, 1] };

  const frames = sources.flatMap((one, i) => {
    const field = isList ? `texture[${i}]` : 'texture';
    return cut(isPictureName(one) ? paintPicture(one) : toPixels(one, field), columns, rows);
  });
  return pack(frames, Math.min(longestSide, MAX_TEXTURE_SIDE));
}

function cut(picture: Pixels, columns: number, rows: number): Frame[] {
  // Where the frames do not divide the picture, a texel on the line between two goes to neither.
  const span = (i: number, parts: number, length: number): number[] => {
    const start = Math.min(Math.ceil((i * length) / parts), length - 1);
    return [start, Math.max(Math.floor(((i + 1) * length) / parts) - start, 1)];
  };
  return Array.from({ length: columns * rows }, (_, i) => {
    const [left, width] = span(i % columns, columns, picture.width);
    const [top, height] = span(Math.floor(i / columns), rows, picture.height);
    return { picture, left, top, width, height };
  });
}

const powerOfTwo = (least: number): number => 2 ** Math.ceil(Math.log2(least));

/** Each frame is stretched to the size of the largest. Powers of two also keep mipmaps on WebGL 1. */
function pack(frames: Frame[], longestSide: number): Sheet {
  const count = frames.length;
  const columns = powerOfTwo(Math.sqrt(count));
  const rows = powerOfTwo(count / columns);
  let width = Math.max(...frames.map((frame) => frame.width));
  let height = Math.max(...frames.map((frame) => frame.height));
  let side = powerOfTwo(Math.max(width, height));
  // Frames shrink if the sheet would not fit, or if thin ones would leave a large sheet nearly empty.
  const mostTexels = Math.max(16 * count * width * height, 2048 ** 2);
  while (columns * side > longestSide || columns * rows * side ** 2 > mostTexels) side /= 2;
  [width, height] = [Math.min(width, side), Math.min(height, side)];

  const source = { width: columns * side, height: rows * side };
  const data = new Uint8Array(4 * source.width * source.height);
  frames.forEach((frame, i) => {
    const { picture } = frame;
    const corner = (Math.floor(i / columns) * source.width + (i % columns)) * side;
    const across = texelsOfCell(side, width, frame.width);
    const down = texelsOfCell(side, height, frame.height);
    for (let y = 0; y < side; y++) {
      const row = (frame.top + down[y]) * picture.width + frame.left;
      for (let x = 0; x < side; x++) {
        const from = 4 * (row + across[x]);
        const to = 4 * (corner + y * source.width + x);
        for (let c = 0; c < 4; c++) data[to + c] = picture.data[from + c];
      }
    }
  });
  return {
    source: { ...source, data },
    columns,
    rows,
    count,
    filled: [width / side, height / side],
  };
}

/**
 * Along one side of a cell, which of a frame's `length` texels each place shows. The frame takes
 * `filled` places. Its mirror image takes the rest, so that small mipmaps keep near its average.
 */
function texelsOfCell(side: number, filled: number, length: number): number[] {
  return Array.from({ length: side }, (_, place) => {
    const phase = place % (2 * filled);
    return Math.floor((Math.min(phase, 2 * filled - 1 - phase) * length) / filled);
  });
}
