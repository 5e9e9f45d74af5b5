// regl knows only WebGL 1. All that it takes to run it on WebGL 2, or to reach past it, is here.
import type { Buffer, Texture2D } from 'regl';

export type GL = WebGLRenderingContext | WebGL2RenderingContext;

export function isWebGL2(gl: GL): gl is WebGL2RenderingContext {
  return 'createTransformFeedback' in gl;
}

export function isSwiftShader(gl: GL): boolean {
  // Only Chromium has it, and only there is the renderer's name behind an extension.
  if (gl.getParameter(gl.RENDERER) !== 'WebKit WebGL') return false;
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  return !!info && /SwiftShader/.test(gl.getParameter(info.UNMASKED_RENDERER_WEBGL));
}

type Instancing = Omit<ANGLE_instanced_arrays, 'VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE'>;

/** WebGL 2 has these extensions built in, and so no longer lists them. */
function promotedExtensions(gl: WebGL2RenderingContext): Record<string, object> {
  const instancing: Instancing = {
    vertexAttribDivisorANGLE: (...args) => gl.vertexAttribDivisor(...args),
    drawArraysInstancedANGLE: (...args) => gl.drawArraysInstanced(...args),
    drawElementsInstancedANGLE: (...args) => gl.drawElementsInstanced(...args),
  };
  return { oes_element_index_uint: {}, ext_blend_minmax: {}, angle_instanced_arrays: instancing };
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
  const real = gl.getExtension.bind(gl) as (name: string) => unknown;
  return lend(gl, 'getExtension', (name: string) => standIns[name.toLowerCase()] ?? real(name));
}

/** Puts a function in the place of one of the context's. Returns the function that undoes it. */
function lend(gl: GL, name: keyof GL, value: unknown): () => void {
  const own = Object.getOwnPropertyDescriptor(gl, name);
  Object.defineProperty(gl, name, { value, configurable: true });
  return () => {
    if (own) Object.defineProperty(gl, name, own);
    else Reflect.deleteProperty(gl, name);
  };
}

/** regl neither checks a program that it links nor shows it to us, so we listen while it does. */
export function checkLinking<T>(gl: GL, work: () => T): T {
  const link = gl.linkProgram.bind(gl);
  const endLoan = lend(gl, 'linkProgram', (program: WebGLProgram) => {
    link(program);
    if (gl.getProgramParameter(program, gl.LINK_STATUS) || gl.isContextLost()) return;
    const logs = gl.getAttachedShaders(program)!.map((shader) => gl.getShaderInfoLog(shader));
    const log = [gl.getProgramInfoLog(program), ...logs].join('\n').trim();
    gl.deleteProgram(program);
    throw new Error(`psystem: the driver refused a draw shader: ${log}`);
  });
  try {
    return work();
  } finally {
    endLoan();
  }
}

/** True where blending may give a colour below 0. WebGL 1 cannot always tell, so there any target may. */
export function mayHoldNegatives(gl: GL): boolean {
  const isTarget = !!gl.getParameter(gl.FRAMEBUFFER_BINDING);
  if (!isWebGL2(gl)) return isTarget;
  if (!isTarget) return 'drawingBufferFormat' in gl && gl.drawingBufferFormat === gl.RGBA16F;
  const ask = (name: number): unknown =>
    gl.getFramebufferAttachmentParameter(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, name);
  return (
    ask(gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) !== gl.NONE &&
    ask(gl.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) === gl.FLOAT
  );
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

/** WebGL's own texture within one of regl's. Anything else has none. */
export function handleOf(texture: unknown): WebGLTexture | undefined {
  return (texture as { _texture?: { texture?: WebGLTexture } } | undefined)?._texture?.texture;
}
