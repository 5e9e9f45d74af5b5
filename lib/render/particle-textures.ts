import type { Texture2D } from 'regl';
import { refuse } from '../core/check.js';
import type { Context } from './context.js';
import { holdTexture, isWebGL2, releaseTexture } from './webgl.js';

/** Slot n is the texel at (n mod width, floor(n / width)). */
export interface Layout {
  readonly width: number;
  readonly height: number;
}

/** About square. The width is a power of two, so that a shader divides by it exactly. */
export function layOut(slots: number): Layout {
  const width = 2 ** Math.ceil(Math.log2(slots) / 2);
  return { width, height: Math.ceil(slots / width) };
}

/** Refuses a device that cannot draw from such textures. */
export function checkLayout({ gl, regl }: Context, { width }: Layout): void {
  const { maxTextureSize, maxVertexTextureUnits } = regl.limits;
  const hasFloats = isWebGL2(gl) || gl.isContextLost() || gl.getExtension('OES_texture_float');
  if (!hasFloats || maxVertexTextureUnits < 3 || !regl.hasExtension('angle_instanced_arrays')) {
    throw new Error(
      'psystem: drawing an Effect needs WebGL 2, or WebGL 1 with OES_texture_float, ' +
        'ANGLE_instanced_arrays and textures in the vertex shader. A PSystem needs none of these',
    );
  }
  if (width > maxTextureSize) {
    refuse(
      'the side of the texture that holds the particles',
      `at most ${maxTextureSize} here`,
      width,
    );
  }
}

/** A float texture for each plane of an effect's particles, made when it is first needed. */
export class ParticleTextures {
  private readonly textures: Texture2D[] = [];
  private readonly versions: number[] = [];

  constructor(
    private readonly context: Context,
    private readonly layout: Layout,
  ) {
    checkLayout(context, layout);
  }

  get(plane: number): Texture2D {
    return (this.textures[plane] ??= this.create());
  }

  /** Copies the first `slots` of a plane, unless it has this version. Returns the bytes copied. */
  update(
    plane: number,
    version: number,
    source: Float32Array | WebGLBuffer,
    slots: number,
  ): number {
    if (this.versions[plane] === version) return 0;
    this.versions[plane] = version;
    const { width } = this.layout;
    const rows = Math.ceil(slots / width);
    const texture = this.get(plane);
    const gl = this.context.gl as WebGL2RenderingContext;
    holdTexture(gl, texture);
    if (source instanceof Float32Array) {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, rows, gl.RGBA, gl.FLOAT, source);
    } else {
      // From one place on the card to another: the CPU never sees the particles.
      gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, source);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, rows, gl.RGBA, gl.FLOAT, 0);
      gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
    }
    releaseTexture(texture);
    return 16 * width * rows;
  }

  destroy(): void {
    this.textures.forEach((texture) => texture.destroy());
  }

  /** regl does not know WebGL 2's float formats, so it makes the texture and we give it its size. */
  private create(): Texture2D {
    const { gl, regl } = this.context;
    const { width, height } = this.layout;
    const texture = regl.texture({ width: 1, height: 1 });
    holdTexture(gl, texture);
    if (isWebGL2(gl)) gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32F, width, height);
    else gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.FLOAT, null);
    releaseTexture(texture);
    return texture;
  }
}
