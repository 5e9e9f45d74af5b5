// Several pictures in one texture, so that particles that differ still take one draw call.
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
}

export function createSheet({ texture, frames: { columns, rows } }: Surface): Sheet {
  if (!Array.isArray(texture)) {
    return { source: texture as Texture | PictureName, columns, rows, count: columns * rows };
  }
  if (texture.length < 1 || texture.length > 256) refuse('texture', 'a list of 1 to 256', texture);
  if (columns * rows > 1)
    refuse('draw.frames', 'without columns and rows for a list', { columns, rows });
  return pack(
    texture.map((one, i) =>
      isPictureName(one) ? paintPicture(one) : toPixels(one, `texture[${i}]`),
    ),
  );
}

/** Each picture is stretched to the size of the largest. Powers of two keep mipmaps on WebGL 1. */
function pack(pictures: Pixels[]): Sheet {
  const count = pictures.length;
  const columns = 2 ** Math.ceil(Math.log2(count) / 2);
  const rows = 2 ** Math.ceil(Math.log2(count / columns));
  const cellWidth = Math.max(...pictures.map(({ width }) => width));
  const cellHeight = Math.max(...pictures.map(({ height }) => height));
  const [width, height] = [columns * cellWidth, rows * cellHeight];
  if (Math.max(width, height) > MAX_TEXTURE_SIDE) {
    refuse('the sheet that holds the list of textures', `at most ${MAX_TEXTURE_SIDE} a side`, {
      width,
      height,
    });
  }

  const data = new Uint8Array(4 * width * height);
  pictures.forEach((picture, i) => {
    const corner = Math.floor(i / columns) * cellHeight * width + (i % columns) * cellWidth;
    for (let y = 0; y < cellHeight; y++) {
      const row = Math.floor((y * picture.height) / cellHeight) * picture.width;
      for (let x = 0; x < cellWidth; x++) {
        const from = 4 * (row + Math.floor((x * picture.width) / cellWidth));
        const to = 4 * (corner + y * width + x);
        for (let c = 0; c < 4; c++) data[to + c] = picture.data[from + c];
      }
    }
  });
  return { source: { width, height, data }, columns, rows, count };
}
