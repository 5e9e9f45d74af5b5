// Getting particles out of a buffer on the GPU: at once, or late but without waiting.
import type { GpuHost } from '../../../render/gpu-host.js';
import type { Reading, Store } from './store.js';

type GL = WebGL2RenderingContext;

export function readBuffer(gl: GL, buffer: WebGLBuffer, { slots, planes }: Store): Reading {
  const stride = 4 * planes.length;
  const floats = new Float32Array(stride * slots);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  gl.getBufferSubData(gl.ARRAY_BUFFER, 0, floats);
  gl.bindBuffer(gl.ARRAY_BUFFER, null);
  const views = planes.map((plane, i) => [plane, floats.subarray(4 * i)]);
  return { planes: Object.fromEntries(views), stride };
}

/** The offsets and the length are in bytes. */
export function copyBuffer(
  gl: GL,
  source: WebGLBuffer,
  target: WebGLBuffer,
  from: number,
  to: number,
  length: number,
): void {
  const hosts = gl.getParameter(gl.COPY_WRITE_BUFFER_BINDING);
  gl.bindBuffer(gl.ARRAY_BUFFER, source);
  gl.bindBuffer(gl.COPY_WRITE_BUFFER, target);
  gl.copyBufferSubData(gl.ARRAY_BUFFER, gl.COPY_WRITE_BUFFER, from, to, length);
  gl.bindBuffer(gl.COPY_WRITE_BUFFER, hosts);
  gl.bindBuffer(gl.ARRAY_BUFFER, null);
}

/** A copy of some stores as they are now, which can be read once a fence says that it is done. */
export class LateReading {
  private readonly gl: GL;
  readonly generation: number;
  private readonly copies: WebGLBuffer[];
  private readonly fence: WebGLSync;

  constructor(
    private readonly host: GpuHost,
    private readonly stores: readonly Store[],
  ) {
    const gl = (this.gl = host.gl as GL);
    this.generation = host.generation;
    this.copies = stores.map(({ buffer, slots, planes }) => {
      const copy = gl.createBuffer();
      gl.bindBuffer(gl.ARRAY_BUFFER, copy);
      gl.bufferData(gl.ARRAY_BUFFER, 16 * planes.length * slots, gl.STREAM_READ);
      copyBuffer(gl, buffer!.raw, copy, 0, 0, 16 * planes.length * slots);
      return copy;
    });
    this.fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)!;
    gl.flush();
  }

  /** Nothing, while the GPU is still at work. */
  take(): Reading[] | undefined {
    const { gl } = this;
    if (gl.getSyncParameter(this.fence, gl.SYNC_STATUS) !== gl.SIGNALED) return undefined;
    return this.copies.map((copy, i) => readBuffer(gl, copy, this.stores[i]));
  }

  destroy(): void {
    if (this.generation !== this.host.generation) return;
    this.gl.deleteSync(this.fence);
    for (const copy of this.copies) this.gl.deleteBuffer(copy);
  }
}
