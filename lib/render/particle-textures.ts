import type { Texture2D } from 'regl';
import { refuse } from '../core/check.js';
import type { Context } from './context.js';
import type { GpuBuffer } from './gpu-host.js';
import { type GL, holdTexture, isWebGL2, releaseTexture } from './webgl.js';

/** Particles in planes of four floats: an array for each plane, or one buffer on the GPU. */
export interface ParticleSource {
  readonly slots: number;
  readonly planes: readonly string[];
  /** Goes up with each change. */
  readonly version: number;
  readonly arrays?: Readonly<Record<string, Float32Array>>;
  /** Each particle's planes stand together in it. */
  readonly buffer?: GpuBuffer;
}

/** Slots from `first` on. Past the last they go on from 0. */
export interface Range {
  first: number;
  count: number;
}

/** Slot n is at (n mod width, floor(n / width)). */
export interface Layout {
  readonly width: number;
  readonly height: number;
}

/** About square. The width is a power of two, so that a shader divides by it exactly. */
export function layOut(slots: number, texelsPerSlot = 1): Layout {
  const width = Math.min(2 ** Math.ceil(Math.log2(slots) / 2), texelsPerSlot > 1 ? 1024 : Infinity);
  return { width, height: Math.ceil(slots / width) };
}

/** Refuses a device that cannot draw from such textures. */
export function checkLayout({ gl, regl }: Context, { width, height }: Layout): void {
  const { maxTextureSize, maxVertexTextureUnits } = regl.limits;
  const hasFloats = isWebGL2(gl) || gl.isContextLost() || gl.getExtension('OES_texture_float');
  if (!hasFloats || maxVertexTextureUnits < 3 || !regl.hasExtension('angle_instanced_arrays')) {
    throw new Error(
      'psystem: drawing an Effect needs WebGL 2, or WebGL 1 with OES_texture_float, ' +
        'ANGLE_instanced_arrays and textures in the vertex shader. A PSystem needs none of these',
    );
  }
  if (Math.max(width, height) > maxTextureSize) {
    refuse(
      'the side of the texture that holds the particles',
      `at most ${maxTextureSize} here`,
      Math.max(width, height),
    );
  }
}

/** Fills rows of the texture that is bound, from float number `from` on. Returns the bytes uploaded. */
export function writeFloats(
  gl: GL,
  source: Float32Array | WebGLBuffer,
  from: number,
  { width, top, height }: { width: number; top: number; height: number },
): number {
  // A texture that a scene has loaded through the same regl may have left these on.
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  const { TEXTURE_2D, RGBA, FLOAT } = gl;
  if (source instanceof Float32Array) {
    if (isWebGL2(gl))
      gl.texSubImage2D(TEXTURE_2D, 0, 0, top, width, height, RGBA, FLOAT, source, from);
    else gl.texSubImage2D(TEXTURE_2D, 0, 0, top, width, height, RGBA, FLOAT, source.subarray(from));
    return 16 * width * height;
  }
  // From one place on the card to another: the CPU never sees the particles.
  const gl2 = gl as WebGL2RenderingContext;
  gl2.bindBuffer(gl2.PIXEL_UNPACK_BUFFER, source);
  gl2.texSubImage2D(TEXTURE_2D, 0, 0, top, width, height, RGBA, FLOAT, 4 * from);
  gl2.bindBuffer(gl2.PIXEL_UNPACK_BUFFER, null);
  return 0;
}

/** Where a source's planes stand in textures: each in its own, or those of a buffer side by side. */
export class PlaneLayout {
  readonly layout: Layout;
  /** The size of a texture, in texels. */
  readonly size: Layout;
  private readonly texelsPerSlot: number;

  constructor(readonly source: ParticleSource) {
    this.texelsPerSlot = source.buffer ? source.planes.length : 1;
    this.layout = layOut(source.slots, this.texelsPerSlot);
    this.size = { ...this.layout, width: this.layout.width * this.texelsPerSlot };
  }

  /** How far from the middle of a slot a plane's texel is, as a share of the texture's width. */
  shiftOf(plane: string): number {
    const place = this.source.buffer ? this.source.planes.indexOf(plane) : 0;
    return ((place + 0.5) / this.texelsPerSlot - 0.5) / this.layout.width;
  }

  /** Writes the rows that hold a range to the texture that is bound. Returns the bytes uploaded. */
  protected upload(gl: GL, plane: string, { first, count }: Range): number {
    const { arrays, buffer, slots } = this.source;
    const { width, height } = this.layout;
    const floats = buffer?.raw ?? arrays![plane];
    const top = Math.floor(first / width);
    const wrapped = Math.ceil((first + count - slots) / width);
    if (wrapped <= 0) return this.write(gl, floats, top, Math.ceil((first + count) / width));
    if (wrapped >= top) return this.write(gl, floats, 0, height);
    return this.write(gl, floats, top, height) + this.write(gl, floats, 0, wrapped);
  }

  private write(gl: GL, floats: Float32Array | WebGLBuffer, top: number, end: number): number {
    const { width } = this.size;
    return writeFloats(gl, floats, 4 * width * top, { width, top, height: end - top });
  }
}

/** A source's planes as float textures, each made when it is first needed. A buffer is one. */
export class ParticleTextures extends PlaneLayout {
  bytesUploaded = 0;
  private readonly textures = new Map<string, { texture: Texture2D; version: number }>();

  constructor(
    private readonly context: Context,
    source: ParticleSource,
  ) {
    super(source);
    checkLayout(context, this.size);
  }

  /** The texture of a plane, with the rows that hold a range up to date. */
  get(plane: string, range: Range): Texture2D {
    const { buffer, version } = this.source;
    const key = buffer ? '' : plane;
    if (!this.textures.has(key)) this.textures.set(key, { texture: this.create(), version: -1 });
    const held = this.textures.get(key)!;
    if (held.version === version) return held.texture;
    held.version = version;
    holdTexture(this.context.gl, held.texture);
    this.bytesUploaded += this.upload(this.context.gl, plane, range);
    releaseTexture(held.texture);
    return held.texture;
  }

  destroy(): void {
    for (const { texture } of this.textures.values()) texture.destroy();
  }

  /** regl does not know WebGL 2's float formats, so it makes the texture and we give it its size. */
  private create(): Texture2D {
    const { gl, regl } = this.context;
    const { width, height } = this.size;
    const texture = regl.texture({ width: 1, height: 1 });
    holdTexture(gl, texture);
    if (isWebGL2(gl)) gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32F, width, height);
    else gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.FLOAT, null);
    releaseTexture(texture);
    return texture;
  }
}
