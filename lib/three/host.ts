import type { WebGLRenderer } from 'three';
import type { GpuBuffer, GpuHost } from '../render/gpu-host.js';
import { ProgramCache } from '../render/program-cache.js';
import { isSwiftShader } from '../render/webgl.js';

const hosts = new WeakMap<WebGLRenderer, Host>();

/**
 * A renderer, for our own GL calls. three.js keeps a record of the GL state, and skips the calls
 * that would not change it. So we ask GL for nothing, and change through that record what it holds.
 */
export class Host implements GpuHost {
  readonly gl: WebGL2RenderingContext;
  readonly programs = new ProgramCache();
  readonly disposed = false;
  /** False where quads are slow as instances. */
  readonly instancing: boolean;
  private readonly locations = new WeakMap<WebGLProgram, Record<string, number>>();
  private state: object;
  private restorations = 0;

  static of(renderer: WebGLRenderer): Host {
    if (!hosts.has(renderer)) hosts.set(renderer, new Host(renderer));
    return hosts.get(renderer)!;
  }

  private constructor(readonly renderer: WebGLRenderer) {
    this.gl = renderer.getContext() as WebGL2RenderingContext;
    this.instancing = !isSwiftShader(this.gl);
    this.state = renderer.state;
  }

  /** three.js makes a new record when a lost context comes back. */
  get generation(): number {
    if (this.state !== this.renderer.state) this.restorations++;
    this.state = this.renderer.state;
    return this.restorations;
  }

  get isLost(): boolean {
    return this.gl.isContextLost();
  }

  begin(): boolean {
    if (this.isLost) return false;
    // With none on record, three.js binds its next program whatever we have bound.
    this.renderer.state.useProgram(null as unknown as WebGLProgram);
    this.beforeUpload();
    return true;
  }

  /** The back end puts all other bindings back as it goes. */
  end(): void {}

  /** `writeFloats` turns these off. Older versions keep no record of them. */
  beforeUpload(): void {
    const state = this.renderer.state as { pixelStorei?(name: number, value: boolean): void };
    state.pixelStorei?.(this.gl.UNPACK_FLIP_Y_WEBGL, false);
    state.pixelStorei?.(this.gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  }

  createBuffer(): GpuBuffer {
    const { gl, generation } = this;
    const raw = gl.createBuffer();
    // What was made before a context loss went with it.
    const destroy = (): void => void (generation === this.generation && gl.deleteBuffer(raw));
    return { raw, handle: raw, destroy };
  }

  destroy(resource: { destroy(): void }): void {
    resource.destroy();
  }

  /**
   * Feeds an attribute of the program and the vertex array that three.js has just bound, from the
   * bound buffer. Its own attributes cannot: it takes them in before it tells us of a draw.
   */
  point(
    name: string,
    size: number,
    type: number,
    stride: number,
    offset: number,
    divisor = 0,
  ): void {
    const { gl, locations } = this;
    const program = gl.getParameter(gl.CURRENT_PROGRAM);
    if (!program) return;
    if (!locations.has(program)) locations.set(program, {});
    const location = (locations.get(program)![name] ??= gl.getAttribLocation(program, name));
    if (location < 0) return;
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, size, type, type !== gl.FLOAT, stride, offset);
    gl.vertexAttribDivisor(location, divisor);
  }
}
