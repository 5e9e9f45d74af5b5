// The GLSL that all draw shaders start with. `Pass.describe` gives its uniforms their values.
import type { Blend } from '../core/types.js';

/** What a renderer puts first in each stage. It declares all that `OWN_HOST` does. */
export interface ShaderHost {
  readonly vertex: string;
  readonly fragment: string;
  /** For soft particles, where its depth buffer is not the usual one: see looks/parts/soft.ts. */
  readonly eyeZ?: string;
}

/** On a device of ours, colours are blended and shown as they are given. */
const OWN_HOST: ShaderHost = {
  vertex: `
    precision highp float;
    uniform mat4 view, projection;
    // From sRGB to the space in which the renderer multiplies colours
    vec3 decodeColor(vec3 rgb) { return rgb; }
    // Above 0 for a place in clip space that is beyond the near plane
    float pastNear(vec4 clip) { return clip.z + clip.w; }
    // The last word of the stage, once gl_Position is set
    void finishVertex(vec3 eye) {}`,
  fragment: `
    // mediump cannot tell the texels of a large texture apart, and is slower on Mesa.
    #ifdef GL_FRAGMENT_PRECISION_HIGH
    precision highp float;
    #else
    precision mediump float;
    #endif
    // The last word on a colour, which comes and goes multiplied by its alpha
    vec4 finishColor(vec4 color) { return color; }`,
};

/** The start of every vertex shader. */
export const vertexHeader = (host = OWN_HOST): string => `${host.vertex}
  uniform vec2 viewportSize, guardScale;
  const vec4 OFF_SCREEN = vec4(2.0, 2.0, 2.0, 1.0);

  // How long a unit of the world is in eye space, across and up: 1, unless the view is scaled.
  vec2 viewScale() {
    return sqrt(view[0].xy * view[0].xy + view[1].xy * view[1].xy + view[2].xy * view[2].xy);
  }

  // How many pixels high a unit of the world is, at a place in eye space.
  float pixelsPerUnit(vec3 eye) {
    return 0.5 * viewportSize.y * abs(projection[1][1]) * viewScale().y / (projection * vec4(eye, 1.0)).w;
  }`;

/** The start of every fragment shader: `paint` writes a colour that is multiplied by its alpha. */
export function fragmentHeader(blend: Blend, depthWrite: boolean, host = OWN_HOST): string {
  // Black adds no light, so on a transparent canvas it must not cover the page either.
  const light = 'vec4(color.rgb, max(color.r, max(color.g, color.b)))';
  const result = {
    alpha: 'color',
    multiply: 'color',
    subtract: 'isFlooring ? vec4(0.0) : color',
    additive: light,
    screen: light,
    none: 'vec4(color.rgb / color.a, 1.0)',
  }[blend];
  // A clear texel would hide what is drawn behind it later. Discarding is slow, so only where it would.
  const hides = depthWrite || blend === 'none';
  return `${host.fragment}
    uniform bool isFlooring;
    void paint(vec4 color) {
      ${hides ? 'if (color.a < 0.5 / 255.0) discard;' : ''}
      color = finishColor(color);
      gl_FragColor = ${result};
    }`;
}
