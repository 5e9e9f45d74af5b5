// regl knows only WebGL 1. All that it takes to run it on WebGL 2, or to reach past it, is here.
import type { Buffer, Texture2D } from 'regl';

export type GL = WebGLRenderingContext | WebGL2RenderingContext;

export function isWebGL2(gl: GL): gl is WebGL2RenderingContext {
  return 'createTransformFeedback' in gl;
}

type Instancing = Omit<ANGLE_instanced_arrays, 'VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE'>;

/** WebGL 2 has these extensions built in, and so no longer lists them. */
function promotedExtensions(gl: WebGL2RenderingContext): Record<string, object> {
  const instancing: Instancing = {
    vertexAttribDivisorANGLE: (...args) => gl.vertexAttribDivisor(...args),
    drawArraysInstancedANGLE: (...args) => gl.drawArraysInstanced(...args),
    drawElementsInstancedANGLE: (...args) => gl.drawElementsInstanced(...args),
  };
  return { oes_element_index_uint: {}, angle_instanced_arrays: instancing };
}

/**
 * An extension dies with a lost context, yet regl goes on using the first one to put its divisors
 * back. So it gets one that always calls the latest.
 */
function lastingExtensions(gl: WebGLRenderingContext): Record<string, object> {
  const find = gl.getExtension.bind(gl) as (name: string) => Instancing | null;
  const latest = (): Instancing | null => find('ANGLE_instanced_arrays');
  const instancing: Instancing = {
    vertexAttribDivisorANGLE: (...args) => latest()?.vertexAttribDivisorANGLE(...args),
    drawArraysInstancedANGLE: (...args) => latest()?.drawArraysInstancedANGLE(...args),
    drawElementsInstancedANGLE: (...args) => latest()?.drawElementsInstancedANGLE(...args),
  };
  return latest() ? { angle_instanced_arrays: instancing } : {};
}

/**
 * For as long as regl is asking (when it starts, and after a context loss) the context answers
 * with stand-ins. Returns the function that ends this.
 */
export function lendExtensions(gl: GL): () => void {
  const standIns = isWebGL2(gl) ? promotedExtensions(gl) : lastingExtensions(gl);
  const own = Object.getOwnPropertyDescriptor(gl, 'getExtension');
  const real = gl.getExtension.bind(gl) as (name: string) => unknown;
  const value = (name: string): unknown => standIns[name.toLowerCase()] ?? real(name);
  Object.defineProperty(gl, 'getExtension', { value, configurable: true });
  return () => {
    if (own) Object.defineProperty(gl, 'getExtension', own);
    else Reflect.deleteProperty(gl, 'getExtension');
  };
}

/** The GL buffer inside regl's. regl's own `subdata` builds a message on every call. */
export function rawBuffer(buffer: Buffer): WebGLBuffer {
  return (buffer as unknown as { _buffer: { buffer: WebGLBuffer } })._buffer.buffer;
}

type TextureInsides = { _texture: { bind(): number; unbind(): void } };

/**
 * Binds a texture for raw calls, through regl so that its record of the units stays true.
 * Returns the unit, which is the texture's until `releaseTexture`.
 */
export function holdTexture(gl: GL, texture: Texture2D): number {
  const unit = (texture as unknown as TextureInsides)._texture.bind();
  gl.activeTexture(gl.TEXTURE0 + unit);
  return unit;
}

export function releaseTexture(texture: Texture2D): void {
  (texture as unknown as TextureInsides)._texture.unbind();
}
