import type { BillboardLook } from '../look.js';
import { turns } from '../parts/turning.js';
import { type Shape, TOWARD_EYE, uvAt } from './shape.js';

/**
 * A tiny square costs more for its triangles than for its pixels. So one under 3 pixels wide is
 * drawn as a single triangle around it, and what lies outside the square is left clear.
 *
 *     2,3
 *      | \
 *      +---+          Corner 3 joins corner 2, so that the second triangle has no area.
 *      |   | \
 *      0---+---1
 */
const TINY_AS_TRIANGLE = `
  isTriangle = float(abs(size * pixelsPerUnit(eye)) < 3.0);
  vec2 spot = corner.xy;
  if (isTriangle > 0.5) spot = corner.y > 0.0 ? vec2(-1.0, 3.0) : 2.0 * spot + 1.0;`;

export function billboard(look: BillboardLook): Shape {
  // look = toward the eye, right = worldUp × look, up = look × right
  // Straight above or below the eye that right is 0, and the screen's own serves.
  const faceEye = `
    vec3 look = towardEye(eye);
    vec3 right = cross(normalize(view[1].xyz), look);
    right = normalize(dot(right, right) < 1e-8 ? cross(vec3(0.0, 1.0, 1e-3), look) : right);
    eye += offset.x * right + offset.y * cross(look, right);`;
  return {
    geometry: 'quad',
    varyings: 'varying float isTriangle;',
    vertexHead: TOWARD_EYE,
    vertex: `${TINY_AS_TRIANGLE}
      vec2 offset = 0.5 * size * spot;
      ${turns(look) ? 'offset = cos(angle) * offset + sin(angle) * vec2(-offset.y, offset.x);' : ''}
      offset *= viewScale();
      ${look.facing === 'eye' ? faceEye : 'eye.xy += offset;'}
      gl_Position = projection * vec4(eye, 1.0);
      ${uvAt('spot')}`,
    fragment: 'color *= 1.0 - float(isTriangle > 0.5 && (uv.x > 1.0 || uv.y < 0.0));',
  };
}
