// The gpu back end. A vertex shader reads each particle from one buffer, and transform feedback
// writes the result to another. Then the two swap. Nothing is uploaded or read back.
import type { Texture2D } from 'regl';
import type { Kernel } from '../../../kernel/graph.js';
import type { Context } from '../../../render/context.js';
import { type Layout, layOut, ParticleTextures } from '../../../render/particle-textures.js';
import { holdTexture, releaseTexture } from '../../../render/webgl.js';
import { type Program, kernelsOf } from '../../compile/program.js';
import { FeedbackProgram } from './feedback-program.js';
import type { Store } from './store.js';

/** A buffer for each plane, and the vertex array that reads them. */
interface Side {
  buffers: WebGLBuffer[];
  vertexArray: WebGLVertexArrayObject;
}

/** Only between the context's `begin` and `end`, as is all use of the stores but `dispose`. */
export function createGpuStores(program: Program, capacity: number, context: Context): Store[] {
  const stores: GpuStore[] = [];
  try {
    for (const kind of program.kinds) {
      const parent = kind.parent && stores[kind.parent.index];
      const store = new GpuStore(
        context,
        layOut(capacity * kind.slotsPerRoot),
        kind.planeCount,
        parent,
      );
      stores.push(store);
      for (const kernel of kernelsOf(program, kind)) store.compile(kernel);
    }
    return stores;
  } catch (error) {
    for (const store of stores) store.dispose();
    throw error;
  }
}

class GpuStore implements Store {
  bytesUploaded = 0;
  private readonly gl: WebGL2RenderingContext;
  private readonly generation: number;
  private readonly programs = new Map<Kernel, FeedbackProgram>();
  private readonly feedback: WebGLTransformFeedback;
  private readonly textures: ParticleTextures;
  private source: Side;
  private target: Side;
  private version = 0;
  private slotsInUse = 0;

  constructor(
    private readonly context: Context,
    readonly layout: Layout,
    planeCount: number,
    private readonly parent?: GpuStore,
  ) {
    this.gl = context.gl as WebGL2RenderingContext;
    this.generation = context.generation;
    this.textures = new ParticleTextures(context, layout);
    this.feedback = this.gl.createTransformFeedback();
    this.source = this.createSide(planeCount);
    this.target = this.createSide(planeCount);
  }

  compile(kernel: Kernel): void {
    this.programs.set(kernel, new FeedbackProgram(this.gl, kernel));
  }

  run(kernel: Kernel, first: number, count: number, values: Float64Array): void {
    const { gl, context, parent } = this;
    const { buffers } = this.target;
    const program = this.programs.get(kernel)!;
    program.use(values);
    // An attribute can only be the particle's own, so a child reads its parent from textures.
    for (const { plane, location } of program.samplers) {
      gl.uniform1i(location, holdTexture(gl, parent!.texture(context, plane)));
    }

    const reglArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING);
    gl.bindVertexArray(this.source.vertexArray);
    gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, this.feedback);
    for (let plane = 0; plane < buffers.length; plane++) {
      gl.bindBufferRange(
        gl.TRANSFORM_FEEDBACK_BUFFER,
        plane,
        buffers[plane],
        16 * first,
        16 * count,
      );
    }
    // Even a draw without pixels is refused while a host's framebuffer is incomplete.
    const framebuffer = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
    if (framebuffer) gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    gl.enable(gl.RASTERIZER_DISCARD);
    gl.beginTransformFeedback(gl.POINTS);
    gl.drawArrays(gl.POINTS, first, count);
    gl.endTransformFeedback();
    gl.disable(gl.RASTERIZER_DISCARD);
    if (framebuffer) gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);

    // WebGL lets nothing read a buffer that is still bound for feedback.
    for (let plane = 0; plane < buffers.length; plane++) {
      gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, plane, null);
    }
    gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, null);
    gl.bindVertexArray(reglArray);
    for (const { plane } of program.samplers) releaseTexture(parent!.texture(context, plane));
  }

  commit(slotsInUse: number): void {
    const written = this.target;
    this.target = this.source;
    this.source = written;
    this.version++;
    this.slotsInUse = slotsInUse;
  }

  read(plane: number): Float32Array {
    const { gl } = this;
    const floats = new Float32Array(4 * this.slotsInUse);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.source.buffers[plane]);
    gl.getBufferSubData(gl.ARRAY_BUFFER, 0, floats);
    gl.bindBuffer(gl.ARRAY_BUFFER, null);
    return floats;
  }

  texture(_: Context, plane: number): Texture2D {
    this.textures.update(plane, this.version, this.source.buffers[plane], this.slotsInUse);
    return this.textures.get(plane);
  }

  dispose(): void {
    const { gl, context } = this;
    context.destroy(this.textures);
    // What was made before a context loss went with it.
    if (this.generation !== context.generation) return;
    for (const program of this.programs.values()) program.destroy();
    gl.deleteTransformFeedback(this.feedback);
    for (const { buffers, vertexArray } of [this.source, this.target]) {
      gl.deleteVertexArray(vertexArray);
      for (const buffer of buffers) gl.deleteBuffer(buffer);
    }
  }

  private createSide(planeCount: number): Side {
    const { gl, layout } = this;
    const reglArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING);
    const vertexArray = gl.createVertexArray();
    gl.bindVertexArray(vertexArray);
    const buffers = Array.from({ length: planeCount }, (_, plane) => {
      const buffer = gl.createBuffer();
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.bufferData(gl.ARRAY_BUFFER, 16 * layout.width * layout.height, gl.DYNAMIC_COPY);
      gl.enableVertexAttribArray(plane);
      gl.vertexAttribPointer(plane, 4, gl.FLOAT, false, 0, 0);
      return buffer;
    });
    gl.bindBuffer(gl.ARRAY_BUFFER, null);
    gl.bindVertexArray(reglArray);
    return { buffers, vertexArray };
  }
}
