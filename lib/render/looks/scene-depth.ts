// The scene's depth is a texture of the user's, which our regl did not make and cannot bind. So regl
// is given a stand-in, and for the length of a draw the user's texture takes its unit.
import type { Texture2D } from 'regl';
import { refuse } from '../../core/check.js';
import type { Context } from '../context.js';
import { handleOf, holdTexture, releaseTexture } from '../webgl.js';

export type SceneDepth = WebGLTexture | Texture2D;

export function checkSceneDepth(depth: unknown): void {
  if (depth === undefined || (handleOf(depth) ?? depth) instanceof WebGLTexture) return;
  refuse('device.sceneDepth', 'a WebGLTexture, a regl texture or undefined', depth);
}

/** Runs `draw` with the uniforms of soft particles set. It must make no texture: that rebinds one. */
export function withSceneDepth<T>(
  context: Context,
  depth: SceneDepth | undefined,
  uniforms: Record<string, unknown>,
  draw: () => T,
): T {
  const { gl } = context;
  const standIn = context.shared('sceneDepth', ({ regl }) => regl.texture({ width: 1, height: 1 }));
  const handle = handleOf(depth) ?? depth;
  uniforms.sceneDepth = standIn;
  // A texture that was deleted, or lost with its context, counts as none.
  uniforms.hasDepth = !!handle && gl.isTexture(handle);
  if (!uniforms.hasDepth) return draw();
  const unit = holdTexture(gl, standIn);
  gl.bindTexture(gl.TEXTURE_2D, handle!);
  try {
    return draw();
  } finally {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, handleOf(standIn)!);
    releaseTexture(standIn);
  }
}
