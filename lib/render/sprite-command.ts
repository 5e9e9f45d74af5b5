import type { Buffer, DrawCommand, Elements, Texture2D } from 'regl';
import type { BlendMode } from '../core/types.js';
import type { Device } from './device.js';
import { fragmentHeader, vertexHeader } from './shader-headers.js';
import { fragmentShader, type SpriteShape, SpriteSizing, vertexShader } from './sprite-shader.js';
import { countWords } from './sprite-vertices.js';

/** What makes one sprite command differ from another. */
export interface SpriteKind extends SpriteShape {
  readonly blend: BlendMode;
  readonly depthWrite: boolean;
}

/** What a sprite command draws with. */
export class SpriteProps extends SpriteSizing {
  vertices?: Buffer;
  /** Where the vertices start, in bytes. Points leave it at 0, and use `first`. */
  byteOffset = 0;
  first = 0;
  count = 0;
  corners?: Buffer;
  triangles?: Elements;
  picture?: Texture2D;
}

export function getSpriteCommand({ context, pass }: Device, kind: SpriteKind): DrawCommand {
  return context.command(`sprites ${JSON.stringify(kind)}`, () => {
    const prop = (name: keyof SpriteProps): unknown =>
      context.regl.prop<SpriteProps, typeof name>(name);
    const stride = 4 * countWords(kind);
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
      vert: vertexHeader() + vertexShader(kind),
      frag: fragmentHeader(kind.blend, kind.depthWrite) + fragmentShader(kind),
      attributes: {
        position: field(0, 'float'),
        color: field(12, 'uint8'),
        ownSize: field(16, 'float'),
        rotation: field(stride - 4, 'float'),
        corner: { buffer: prop('corners'), stride: 12 },
      },
      uniforms: { sizing: prop('sizing'), falloff: prop('falloff'), picture: prop('picture') },
      ...(kind.quads ? { elements: prop('triangles') } : { primitive: 'points' }),
      offset: prop('first'),
      count: prop('count'),
    } as object);
  });
}
