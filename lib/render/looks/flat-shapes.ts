// The looks that need no geometry of their own. Each works in eye space, where the eye is at 0.
import { CHUNK } from '../quads.js';
import type { BillboardLook, PointLook, StreakLook } from './look.js';
import { type Facts, type Shape, turns } from './particle-shader.js';

/** One instance is a whole chunk of quads: an instance for each particle is slow on some drivers. */
const CHUNKS = `
  attribute vec3 corner;
  attribute float instance;
  float particleIndex() { return instance * ${CHUNK}.0 + corner.z; }`;

const uvAt = (corner: string): string => `uv = vec2(0.5, -0.5) * ${corner} + 0.5;`;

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
  float pixels = size * pixelsPerUnit(eye);
  isTriangle = float(abs(pixels) < 3.0);
  vec2 place = corner.xy;
  if (isTriangle > 0.5) place = corner.y > 0.0 ? vec2(-1.0, 3.0) : 2.0 * place + 1.0;`;

export function billboard(look: BillboardLook): Shape {
  const faceEye = `
    // look = toward the eye, right = worldUp x look, up = look x right
    vec3 toEye = towardEye(eye);
    vec3 right = cross(normalize(view[1].xyz), toEye);
    // Straight above or below the eye that is 0, and the screen's own right serves.
    right = normalize(dot(right, right) < 1e-8 ? cross(vec3(0.0, 1.0, 1e-3), toEye) : right);
    eye += offset.x * right + offset.y * cross(toEye, right);`;
  return {
    declarations: `${CHUNKS}
      varying float isTriangle;`,
    main: `${TINY_AS_TRIANGLE}
      vec2 offset = 0.5 * size * place;
      ${turns(look) ? 'offset = cos(angle) * offset + sin(angle) * vec2(-offset.y, offset.x);' : ''}
      offset *= viewScale();
      ${look.facing === 'eye' ? faceEye : 'eye.xy += offset;'}
      gl_Position = projection * vec4(eye, 1.0);
      ${uvAt('place')}`,
    uniforms: {},
    shading: {
      declarations: 'varying float isTriangle;',
      main: 'color *= 1.0 - float(isTriangle > 0.5 && (uv.x > 1.0 || uv.y < 0.0));',
    },
  };
}

export function point({ scale, worldSize }: PointLook): Shape {
  // pixels = viewportHeight size / d, as for a PSystem
  const byDistance = 'viewportSize.y * viewScale().y / max(length(eye), 1e-10)';
  return {
    declarations: CHUNKS,
    main: `
      float pixels = size * ${worldSize ? 'pixelsPerUnit(eye)' : scale ? byDistance : 'pixelRatio'};
      gl_PointSize = max(floor(pixels + 0.5), 1.0);
      gl_Position = projection * vec4(eye, 1.0);
      gl_Position.xy *= guardScale;`,
    uniforms: {},
  };
}

/** A quad, because most drivers draw lines only one pixel wide. */
export function streak({ along, length }: StreakLook, { acceleration }: Facts): Shape {
  const byVelocity = along === 'velocity';
  return {
    declarations: `${CHUNKS}
      uniform vec3 acceleration;
      uniform float streakLength;`,
    main: `
      vec3 reach = (modelView * vec4(${byVelocity ? 'velocityAndLife.xyz' : 'acceleration'}, 0.0)).xyz * streakLength;
      vec4 tail = projection * vec4(${byVelocity ? 'eye - reach' : 'eye'}, 1.0);
      vec4 head = tail + projection * vec4(reach, 0.0);

      // An end behind the near plane has no place on the screen, so the line is cut there.
      float tailDepth = tail.z + tail.w, headDepth = head.z + head.w;
      if (tailDepth < 0.0 && headDepth > 0.0) tail = mix(tail, head, tailDepth / (tailDepth - headDepth));
      if (headDepth < 0.0 && tailDepth > 0.0) head = mix(head, tail, headDepth / (headDepth - tailDepth));

      vec2 onScreen = (head.xy / head.w - tail.xy / tail.w) * viewportSize;
      vec2 across = vec2(-onScreen.y, onScreen.x) / max(length(onScreen), 1e-10);
      gl_Position = corner.x < 0.0 ? tail : head;
      gl_Position.xy += corner.y * size * pixelRatio * across / viewportSize * gl_Position.w;
      ${uvAt('corner.xy')}`,
    needsVelocity: byVelocity,
    uniforms: { acceleration, streakLength: length },
  };
}
