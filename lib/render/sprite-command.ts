// The shaders that do what Direct3D 9's fixed pipeline did for a point sprite.
import type { Buffer, DrawCommand, Elements, Texture2D } from 'regl';
import type { BlendMode } from '../core/types.js';
import type { Device } from './device.js';
import { fragmentHeader, VERTEX_HEADER } from './shader-headers.js';

/** What makes one sprite command differ from another. */
export interface SpriteKind {
  readonly quads: boolean;
  readonly ownSize: boolean;
  readonly worldSize: boolean;
  readonly blend: BlendMode;
  readonly depthWrite: boolean;
}

/** What a sprite command draws with. */
export class SpriteProps {
  vertices?: Buffer;
  /** Where the vertices start, in bytes. Points leave it at 0, and use `first`. */
  byteOffset = 0;
  first = 0;
  count = 0;
  corners?: Buffer;
  triangles?: Elements;
  picture?: Texture2D;
  /** The size; pixels for each unit of size; the least and the greatest size in pixels. */
  readonly sizing = new Float32Array(4);
  /** A, B and C. */
  readonly falloff = new Float32Array(3);
}

function vertexShader({ quads, ownSize, worldSize }: SpriteKind): string {
  return `${VERTEX_HEADER}
    attribute vec3 position;
    attribute vec4 color;
    ${ownSize ? 'attribute float ownSize;' : 'const float ownSize = -1.0;'}
    ${quads ? 'attribute vec2 corner; varying vec2 uv;' : ''}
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

      gl_Position = projection * eye;
      ${
        quads
          ? `gl_Position.xy += corner * side / viewportSize * gl_Position.w;
             uv = vec2(0.5, -0.5) * corner + 0.5;`
          : `gl_Position.xy *= guardScale;
             gl_PointSize = side;`
      }
      if (pixels <= 0.0) gl_Position = OFF_SCREEN;
      tint = vec4(color.rgb * color.a, color.a);
    }`;
}

function fragmentShader({ quads, blend, depthWrite }: SpriteKind): string {
  return `${fragmentHeader(blend, depthWrite)}
    uniform sampler2D picture;
    varying vec4 tint;
    ${quads ? 'varying vec2 uv;' : ''}

    void main() {
      paint(tint * texture2D(picture, ${quads ? 'uv' : 'gl_PointCoord'}));
    }`;
}

export function getSpriteCommand({ context, pass }: Device, kind: SpriteKind): DrawCommand {
  return context.command(`sprites ${JSON.stringify(kind)}`, () => {
    const prop = (name: keyof SpriteProps): unknown =>
      context.regl.prop<SpriteProps, typeof name>(name);
    // A vertex: x, y, z as floats; r, g, b, a as bytes; then perhaps a size.
    const stride = kind.ownSize ? 20 : 16;
    const field = (at: number, type: 'float' | 'uint8'): object => {
      const layout = {
        buffer: undefined as Buffer | undefined,
        offset: 0,
        stride,
        type,
        normalized: type === 'uint8',
      };
      return (_: unknown, props: SpriteProps) => {
        layout.buffer = props.vertices;
        layout.offset = props.byteOffset + at;
        return layout;
      };
    };
    return pass.describe(kind.blend, kind.depthWrite, {
      vert: vertexShader(kind),
      frag: fragmentShader(kind),
      attributes: {
        position: field(0, 'float'),
        color: field(12, 'uint8'),
        ownSize: field(16, 'float'),
        corner: { buffer: prop('corners'), stride: 12 },
      },
      uniforms: { sizing: prop('sizing'), falloff: prop('falloff'), picture: prop('picture') },
      ...(kind.quads ? { elements: prop('triangles') } : { primitive: 'points' }),
      offset: prop('first'),
      count: prop('count'),
    } as object);
  });
}
