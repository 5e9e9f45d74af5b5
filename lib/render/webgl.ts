// regl knows only WebGL 1. All that it takes to run it on WebGL 2, or to reach past it, is here.
import createREGL, { type Buffer, type Regl, type Texture2D } from 'regl';
import { refuseEval } from '../core/check.js';

export type GL = WebGLRenderingContext | WebGL2RenderingContext;

export function isWebGL2(gl: GL): gl is WebGL2RenderingContext {
  return 'createTransformFeedback' in gl;
}

/**
 * WebGL 2 has these extensions built in, and so no longer lists them. For as long as regl is
 * asking (when it starts, and after a context loss) the context answers with stand-ins.
 * Returns the function that ends this.
 */
export function lendExtensions(gl: GL): () => void {
  if (!isWebGL2(gl)) return () => {};
  const promoted: Record<string, object> = {
    oes_element_index_uint: {},
    angle_instanced_arrays: {
      vertexAttribDivisorANGLE: (index: number, divisor: number) =>
        gl.vertexAttribDivisor(index, divisor),
      drawArraysInstancedANGLE: (mode: number, first: number, count: number, copies: number) =>
        gl.drawArraysInstanced(mode, first, count, copies),
      drawElementsInstancedANGLE: (...args: Parameters<typeof gl.drawElementsInstanced>) =>
        gl.drawElementsInstanced(...args),
    },
  };
  const own = Object.getOwnPropertyDescriptor(gl, 'getExtension');
  const real = gl.getExtension.bind(gl) as (name: string) => unknown;
  const value = (name: string): unknown => promoted[name.toLowerCase()] ?? real(name);
  Object.defineProperty(gl, 'getExtension', { value, configurable: true });
  return () => {
    if (own) Object.defineProperty(gl, 'getExtension', own);
    else Reflect.deleteProperty(gl, 'getExtension');
  };
}

export function startRegl(gl: GL): Regl {
  const endLoan = lendExtensions(gl);
  try {
    return createREGL({
      gl: gl as WebGLRenderingContext,
      optionalExtensions: ['angle_instanced_arrays', 'oes_element_index_uint'],
    });
  } catch (error) {
    return refuseEval(error);
  } finally {
    endLoan();
  }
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
