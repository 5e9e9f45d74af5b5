// The texture's colour at `uv`, from the whole picture or from one frame of a sheet.
import type { Look } from '../look.js';
import type { Sheet } from '../sheet.js';
import { frameParts } from './frames.js';
import type { Part } from './part.js';

const WHERE: Partial<Record<Look['type'], string>> = { point: 'gl_PointCoord', ribbon: 'bandUv()' };

export function pictureParts({ type, frames }: Look, sheet: Sheet): Part[] {
  const where = WHERE[type] ?? 'uv';
  const varyings = type in WHERE ? '' : 'varying vec2 uv;';
  const { columns, rows, count, filled, source } = sheet;
  const fragmentHead = 'uniform sampler2D picture;';
  if (count === 1 || typeof source === 'string') {
    return [
      { varyings, fragmentHead, fragment: `vec4 color = tint * texture2D(picture, ${where});` },
    ];
  }
  // With a bias of half a level, no mipmap is chosen whose texels are larger than a cell.
  const read = (cell: string): string => `texture2D(picture, ${cell} + at, -0.5)`;
  const { blend } = frames;
  return [
    {
      uniforms: {
        sheet: [columns, rows, count],
        // A frame's width and height, and half a texel, as shares of the sheet
        cellBox: [filled[0] / columns, filled[1] / rows, 0.5 / source.width, 0.5 / source.height],
      },
      varyings: `${varyings} varying vec2 cell${blend ? ', nextCell; varying float frameMix' : ''};`,
      vertexHead: `
        uniform vec3 sheet;
        vec2 cellOf(float frame) {
          float line = floor((frame + 0.5) / sheet.x);
          return vec2(frame - line * sheet.x, line) / sheet.xy;
        }`,
      fragmentHead: `${fragmentHead} uniform vec4 cellBox;`,
      // Half a texel in from the frame's edge, so that its neighbours do not seep in. From pixel to
      // pixel it then moves by less than a cell.
      fragment: `
        vec2 at = clamp(${where} * cellBox.xy, cellBox.zw, cellBox.xy - cellBox.zw);
        vec4 color = tint * ${blend ? `mix(${read('cell')}, ${read('nextCell')}, frameMix)` : read('cell')};`,
    },
    ...frameParts(frames, count),
    { vertex: `cell = cellOf(frame);${blend ? ' nextCell = cellOf(nextFrame);' : ''}` },
  ];
}
