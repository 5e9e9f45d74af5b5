import { writeFloats } from '../../../render/particle-textures.js';

/** Rows of four floats in a texture, for a feedback shader to look up. */
export class GpuTable {
  private readonly texture: WebGLTexture;
  private width = 0;
  private height = 0;
  /** Stands for what the texture holds, so that the same is not sent twice. */
  private stamp: unknown;
  private displaced: WebGLTexture | null = null;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.texture = gl.createTexture();
  }

  /** Puts it on a unit, until `unbind` gives that back to whoever had it. */
  bind(unit: number): void {
    const { gl } = this;
    gl.activeTexture(gl.TEXTURE0 + unit);
    this.displaced = gl.getParameter(gl.TEXTURE_BINDING_2D);
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    if (this.width === 0) this.resize(1, 1);
  }

  /** Only right after `bind`. Returns the bytes that came from the CPU. */
  fill(source: Float32Array | WebGLBuffer, width: number, height: number, stamp: unknown): number {
    if (stamp === this.stamp) return 0;
    this.stamp = stamp;
    if (width !== this.width || height > this.height) this.resize(width, height);
    return writeFloats(this.gl, source, 0, { width, top: 0, height });
  }

  unbind(unit: number): void {
    this.gl.activeTexture(this.gl.TEXTURE0 + unit);
    this.gl.bindTexture(this.gl.TEXTURE_2D, this.displaced);
  }

  destroy(): void {
    this.gl.deleteTexture(this.texture);
  }

  private resize(width: number, height: number): void {
    const { gl } = this;
    this.width = width;
    this.height = height;
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, width, height, 0, gl.RGBA, gl.FLOAT, null);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  }
}
