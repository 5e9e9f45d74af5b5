// The gpu back end. A vertex shader reads each particle from one buffer, and transform feedback
// writes the result to another. Then the two swap. No particle is uploaded or read back.
import { SHORT_TABLE } from '../../../kernel/to-glsl.js';
import type { GpuBuffer, GpuHost } from '../../../render/gpu-host.js';
import { type Layout, layOut } from '../../../render/particle-textures.js';
import { AT } from '../../compile/uniforms.js';
import { RUN_LENGTH } from '../../schema/run.js';
import type { FeedbackProgram } from './feedback-program.js';
import { GpuTable } from './gpu-table.js';
import { copyBuffer, readBuffer } from './read-back.js';
import type { Reading, Step, Store } from './store.js';

/** A buffer of particles, and the vertex array that reads it. */
interface Side {
  buffer: GpuBuffer;
  vertexArray: WebGLVertexArrayObject;
}

/** All use of it but `dispose` stands between the host's `begin` and `end`. */
export class GpuStore implements Store {
  version = 0;
  bytesUploaded = 0;
  /** The bytes of one particle. */
  readonly stride: number;
  private readonly gl: WebGL2RenderingContext;
  private readonly layout: Layout;
  private readonly feedback: WebGLTransformFeedback;
  private readonly tables: GpuTable[];
  private source: Side;
  private target: Side;

  constructor(
    private readonly host: GpuHost,
    private readonly program: FeedbackProgram,
    readonly slots: number,
    readonly planes: readonly string[],
    private readonly parent?: GpuStore,
  ) {
    const gl = (this.gl = host.gl as WebGL2RenderingContext);
    this.stride = 16 * planes.length;
    this.layout = layOut(slots, planes.length);
    this.feedback = gl.createTransformFeedback();
    this.tables = program.samplers.map(() => new GpuTable(gl));
    this.source = this.createSide();
    this.target = this.createSide();
  }

  get buffer(): GpuBuffer {
    return this.source.buffer;
  }

  /** One pass, however many emitters there are: each pass costs a real driver a flush. */
  advance(step: Step): void {
    const { gl, tables } = this;
    const { values, runs } = step;
    const isShort = runs.count * RUN_LENGTH <= 4 * SHORT_TABLE.rows;
    values[AT.isVaried] = 1;
    this.program.use(values, isShort ? runs.rows : undefined, runs.count * RUN_LENGTH);

    const unit = gl.getParameter(gl.ACTIVE_TEXTURE);
    for (let i = 0; i < tables.length; i++) {
      tables[i].bind(i);
      this.bytesUploaded += this.fill(tables[i], this.program.samplers[i], step, isShort);
    }
    const wraps = values[AT.oldestSlot] + values[AT.placesInUse] > this.slots;
    this.run(wraps ? 0 : values[AT.oldestSlot], wraps ? this.slots : values[AT.placesInUse]);
    for (let i = 0; i < tables.length; i++) tables[i].unbind(i);
    gl.activeTexture(unit);
    this.swap();
  }

  read(): Reading {
    return readBuffer(this.gl, this.buffer.raw, this);
  }

  copy(other: Store, from: number, to: number, count: number): void {
    const { gl, stride } = this;
    copyBuffer(gl, other.buffer!.raw, this.buffer.raw, from * stride, to * stride, count * stride);
  }

  dispose(): void {
    const { gl, host } = this;
    for (const { buffer } of [this.source, this.target]) host.destroy(buffer);
    // What was made before a context loss went with it.
    if (this.program.generation !== host.generation) return;
    gl.deleteTransformFeedback(this.feedback);
    for (const table of this.tables) table.destroy();
    for (const { vertexArray } of [this.source, this.target]) gl.deleteVertexArray(vertexArray);
  }

  private fill(table: GpuTable, name: string, { runs, poses }: Step, isShort: boolean): number {
    if (name === 'parents') {
      // An attribute can only be the particle's own, so a child reads its parent from a texture.
      const { buffer, layout, planes, version } = this.parent!;
      return table.fill(buffer.raw, layout.width * planes.length, layout.height, version);
    }
    const whole = name === 'poses' ? poses : this.program.fixed.get(name);
    if (whole) {
      const { width, height } = layOut(whole.length / 4);
      return table.fill(whole, width, height, whole);
    }
    // The table's length is a power of two times a row's, so whole lines of it are always there.
    const perLine = Math.min(runs.rows.length / RUN_LENGTH, 256);
    const [width, height] = [(perLine * RUN_LENGTH) / 4, Math.ceil(runs.count / perLine)];
    return isShort ? 0 : table.fill(runs.rows, width, height, this.version);
  }

  private run(first: number, count: number): void {
    const { gl, stride } = this;
    const hostArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING);
    // Even a draw without pixels is refused while a host's framebuffer is incomplete.
    const framebuffer = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
    if (framebuffer) gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    // WebGL lets no buffer be written by feedback while it is bound for anything else.
    gl.bindBuffer(gl.ARRAY_BUFFER, null);

    gl.bindVertexArray(this.source.vertexArray);
    gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, this.feedback);
    const { raw } = this.target.buffer;
    gl.bindBufferRange(gl.TRANSFORM_FEEDBACK_BUFFER, 0, raw, stride * first, stride * count);
    gl.enable(gl.RASTERIZER_DISCARD);
    gl.beginTransformFeedback(gl.POINTS);
    gl.drawArrays(gl.POINTS, first, count);
    gl.endTransformFeedback();
    gl.disable(gl.RASTERIZER_DISCARD);

    gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);
    gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, null);
    gl.bindVertexArray(hostArray);
    if (framebuffer) gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
  }

  private swap(): void {
    const written = this.target;
    this.target = this.source;
    this.source = written;
    this.version++;
  }

  private createSide(): Side {
    const { gl, layout, stride } = this;
    const buffer = this.host.createBuffer();
    const hostArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING);
    const vertexArray = gl.createVertexArray();
    gl.bindVertexArray(vertexArray);
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer.raw);
    gl.bufferData(gl.ARRAY_BUFFER, stride * layout.width * layout.height, gl.DYNAMIC_COPY);
    for (let plane = 0; plane < this.planes.length; plane++) {
      gl.enableVertexAttribArray(plane);
      gl.vertexAttribPointer(plane, 4, gl.FLOAT, false, stride, 16 * plane);
    }
    gl.bindBuffer(gl.ARRAY_BUFFER, null);
    gl.bindVertexArray(hostArray);
    return { buffer, vertexArray };
  }
}
