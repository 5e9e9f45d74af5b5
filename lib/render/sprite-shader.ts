// The shaders that do what Direct3D 9's fixed pipeline did for a point sprite. They are only text,
// to follow the headers in shader-headers.ts.
import type { RenderState } from './render-state.js';
import type { VertexFormat } from './sprite-vertices.js';

export interface SpriteShape extends VertexFormat {
  readonly quads: boolean;
  readonly worldSize: boolean;
}

/** The uniforms that say how large a sprite is. */
export class SpriteSizing {
  /** The size; pixels for each unit of size; the least and the greatest size in pixels. */
  readonly sizing = new Float32Array(4);
  /** A, B and C. */
  readonly falloff = new Float32Array(3);

  setSizing(state: RenderState, viewportHeight: number, pixelRatio: number): void {
    const { sizing, falloff } = this;
    const scaled = state.pointScaleEnable;
    sizing[0] = state.pointSize;
    sizing[1] = scaled ? viewportHeight : pixelRatio;
    sizing[2] = state.pointSizeMin * pixelRatio;
    sizing[3] = Math.min(state.pointSizeMax * pixelRatio, 1e6);
    falloff[0] = scaled ? state.pointScaleA : 1;
    falloff[1] = scaled ? state.pointScaleB : 0;
    falloff[2] = scaled ? state.pointScaleC : 0;
  }
}

const QUAD = `
  // (x, y) turned by t = (x cos t - y sin t, x sin t + y cos t)
  vec2 turned = corner.x * turn + corner.y * vec2(-turn.y, turn.x);
  gl_Position.xy += turned * side / viewportSize * gl_Position.w;
  uv = vec2(0.5, -0.5) * corner + 0.5;`;

const POINT = `
  gl_Position.xy *= guardScale;
  gl_PointSize = side;`;

// A point cannot turn. So it grows to hold the turned square, and the picture turns within it.
const TURNED_POINT = `
  // By whole pixels on each side, which leaves a sprite with no rotation just as it was.
  gl_PointSize += 2.0 * ceil(0.5 * side * (abs(turn.x) + abs(turn.y) - 1.0) - 0.01);
  pictureTurn = turn * gl_PointSize / side;`;

export function vertexShader({ quads, ownSize, ownRotation, worldSize }: SpriteShape): string {
  return `
    attribute vec3 position;
    attribute vec4 color;
    ${ownSize ? 'attribute float ownSize;' : 'const float ownSize = -1.0;'}
    ${ownRotation ? 'attribute float rotation;' : ''}
    ${quads ? 'attribute vec2 corner; varying vec2 uv;' : ''}
    ${ownRotation && !quads ? 'varying vec2 pictureTurn;' : ''}
    uniform vec4 sizing;
    uniform vec3 falloff;
    varying vec4 tint;

    void main() {
      vec4 eye = view * vec4(position, 1.0);
      float size = ownSize < 0.0 ? sizing.x : ownSize;

      // pixels = viewportHeight size / sqrt(A + B d + C d^2)
      float d = length(eye.xyz) / viewScale().y;
      float pixels = sizing.y * size / sqrt(max(dot(falloff, vec3(1.0, d, d * d)), 1e-20));
      ${worldSize ? 'pixels = size * pixelsPerUnit(eye.xyz);' : ''}
      pixels = clamp(pixels, sizing.z, sizing.w);
      // Whole pixels, so that a sprite is as wide wherever its centre falls.
      float side = max(floor(pixels + 0.5), 1.0);
      vec2 turn = ${ownRotation ? 'vec2(cos(rotation), sin(rotation))' : 'vec2(1.0, 0.0)'};

      gl_Position = projection * eye;
      ${quads ? QUAD : POINT}
      ${ownRotation && !quads ? TURNED_POINT : ''}
      if (pixels <= 0.0) gl_Position = OFF_SCREEN;
      tint = vec4(decodeColor(color.rgb) * color.a, color.a);
      finishVertex(eye.xyz);
    }`;
}

const TURNED_PICTURE = `
  uniform sampler2D picture;
  varying vec4 tint;
  varying vec2 pictureTurn;

  void main() {
    // Which part of the picture has been turned to here. In gl_PointCoord, y runs down.
    vec2 here = gl_PointCoord - 0.5;
    vec2 there = here.x * pictureTurn + here.y * vec2(-pictureTurn.y, pictureTurn.x);
    vec4 texel = texture2D(picture, there + 0.5);
    if (max(abs(there.x), abs(there.y)) > 0.5) discard;
    paint(tint * texel);
  }`;

export function fragmentShader({ quads, ownRotation }: SpriteShape): string {
  if (ownRotation && !quads) return TURNED_PICTURE;
  return `
    uniform sampler2D picture;
    varying vec4 tint;
    ${quads ? 'varying vec2 uv;' : ''}

    void main() {
      paint(tint * texture2D(picture, ${quads ? 'uv' : 'gl_PointCoord'}));
    }`;
}
