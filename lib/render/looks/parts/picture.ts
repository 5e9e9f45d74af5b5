// The texture's colour at `uv`, from the whole picture or from one frame of a sheet.
import type { Look } from '../look.js';
import type { Sheet } from '../sheet.js';
import type { Part } from './part.js';

export function picturePart({ type, frames }: Look, sheet: Sheet): Part {
  const where = type === 'point' ? 'gl_PointCoord' : 'uv';
  const varyings = type === 'point' ? '' : 'varying vec2 uv;';
  const { columns, rows, count, filled, source } = sheet;
  if (count === 1 || typeof source === 'string') {
    return {
      varyings,
      fragmentHead: 'uniform sampler2D picture;',
      fragment: `vec4 color = tint * texture2D(picture, ${where});`,
    };
  }
  return {
    uniforms: {
      sheet: [columns, rows, count],
      loops: frames.loops,
      // A frame's width and height, and half a texel, as shares of the sheet
      cellBox: [filled[0] / columns, filled[1] / rows, 0.5 / source.width, 0.5 / source.height],
    },
    varyings: `${varyings} varying vec2 cell;`,
    vertexHead: 'uniform vec3 sheet; uniform float loops;',
    vertex: `
      float frame = floor(${frames.play === 'flipbook' ? 'fract(t * loops)' : 'dice.frame'} * sheet.z);
      float line = floor((frame + 0.5) / sheet.x);
      cell = vec2(frame - line * sheet.x, line) / sheet.xy;`,
    fragmentHead: 'uniform sampler2D picture; uniform vec4 cellBox;',
    // Half a texel in from the frame's edge, so that its neighbours do not seep in. From pixel to
    // pixel it then moves by less than a cell, so that with a bias of half a level no mipmap is
    // chosen whose texels are larger than a cell.
    fragment: `
      vec2 at = cell + clamp(${where} * cellBox.xy, cellBox.zw, cellBox.xy - cellBox.zw);
      vec4 color = tint * texture2D(picture, at, -0.5);`,
  };
}
