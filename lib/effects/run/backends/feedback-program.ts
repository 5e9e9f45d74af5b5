import type { Kernel, NodeOf } from '../../../kernel/graph.js';
import { nodesOf, tablesOf } from '../../../kernel/schedule.js';
import { outputNames, samplersOf, toGlsl } from '../../../kernel/to-glsl.js';
import type { GpuHost } from '../../../render/gpu-host.js';

/** Nothing is drawn, but a program must have a fragment shader. */
const NO_PIXELS = '#version 300 es\nvoid main() {}';

type Location = WebGLUniformLocation | null;

/** A kernel, compiled for transform feedback. */
export class FeedbackProgram {
  /** True if the driver would not link it. */
  readonly isRefused: boolean;
  /** The tables that it reads. Each is on the texture unit of its index. */
  readonly samplers: string[];
  /** Those of them that never change. */
  readonly fixed: Map<string, Float32Array>;
  readonly generation: number;
  private readonly gl: WebGL2RenderingContext;
  private readonly program: WebGLProgram;
  private readonly uniforms: (NodeOf<'uniform'> & { location: Location })[];
  private readonly shortTable: Location;
  private readonly isShort: Location;

  constructor(
    private readonly host: GpuHost,
    kernel: Kernel,
  ) {
    const gl = (this.gl = host.gl as WebGL2RenderingContext);
    const program = (this.program = gl.createProgram());
    this.generation = host.generation;
    const shaders = [
      compile(gl, gl.VERTEX_SHADER, toGlsl(kernel)),
      compile(gl, gl.FRAGMENT_SHADER, NO_PIXELS),
    ];
    for (const shader of shaders) gl.attachShader(program, shader);
    // A particle's planes stand together in one buffer. Apart, a driver need allow only four.
    gl.transformFeedbackVaryings(program, outputNames(kernel), gl.INTERLEAVED_ATTRIBS);
    gl.linkProgram(program);
    for (const shader of shaders) gl.deleteShader(shader);
    const isLinked = gl.getProgramParameter(program, gl.LINK_STATUS);
    this.isRefused = !isLinked && !gl.isContextLost();

    const find = (name: string): Location =>
      isLinked ? gl.getUniformLocation(program, name) : null;
    this.uniforms = nodesOf(kernel, 'uniform').map((n) => ({ ...n, location: find(n.name!) }));
    this.shortTable = find('shortTable');
    this.isShort = find('isShort');
    this.fixed = new Map(tablesOf(kernel));
    this.samplers = samplersOf(kernel);
    if (!isLinked) return;
    gl.useProgram(program);
    this.samplers.forEach((name, unit) => gl.uniform1i(find(name), unit));
  }

  /** `shortTable` is the step's runs, if they are few enough to go as uniforms. */
  use(values: Float64Array, shortTable: Float32Array | undefined, floats: number): void {
    const { gl, uniforms } = this;
    gl.useProgram(this.program);
    for (let i = 0; i < uniforms.length; i++) {
      const { type, location, index } = uniforms[i];
      if (type === 'int') gl.uniform1ui(location, values[index] >>> 0);
      else gl.uniform1f(location, values[index]);
    }
    if (!this.isShort) return;
    gl.uniform1i(this.isShort, shortTable ? 1 : 0);
    if (shortTable && floats > 0) gl.uniform4fv(this.shortTable, shortTable, 0, floats);
  }

  destroy(): void {
    // What was made before a context loss went with it.
    if (this.generation === this.host.generation) this.gl.deleteProgram(this.program);
  }
}

function compile(gl: WebGL2RenderingContext, type: number, source: string): WebGLShader {
  const shader = gl.createShader(type)!;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}
