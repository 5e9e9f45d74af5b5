import { type Kernel, type NodeOf, nodesOf, planesRead } from '../../../kernel/graph.js';
import { outputNames, toGlsl } from '../../../kernel/to-glsl.js';

/** Nothing is drawn, but a program must have a fragment shader. */
const NO_PIXELS = '#version 300 es\nvoid main() {}';

/** A kernel, compiled for transform feedback. */
export class FeedbackProgram {
  /** The parent's planes that it reads, and the uniform for each. */
  readonly samplers: { plane: number; location: WebGLUniformLocation | null }[];
  private readonly parameters: (NodeOf<'parameter'> & { location: WebGLUniformLocation | null })[];
  private readonly program: WebGLProgram;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    kernel: Kernel,
  ) {
    const program = (this.program = gl.createProgram());
    const shaders = [
      compile(gl, gl.VERTEX_SHADER, toGlsl(kernel)),
      compile(gl, gl.FRAGMENT_SHADER, NO_PIXELS),
    ];
    for (const shader of shaders) gl.attachShader(program, shader);
    gl.transformFeedbackVaryings(program, outputNames(kernel), gl.SEPARATE_ATTRIBS);
    gl.linkProgram(program);
    const failed = !gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost();
    const log = failed && (gl.getShaderInfoLog(shaders[0]) || gl.getProgramInfoLog(program));
    for (const shader of shaders) gl.deleteShader(shader);
    if (failed) {
      this.destroy();
      throw new Error(
        `psystem: the driver refused this effect's shader. Try backend 'simd'. ${log}`,
      );
    }

    const find = (name: string): WebGLUniformLocation | null =>
      gl.getUniformLocation(program, name);
    this.parameters = nodesOf(kernel, 'parameter').map((node) => ({
      ...node,
      location: find(node.name!),
    }));
    this.samplers = planesRead(kernel, 'parent').map((plane) => ({
      plane,
      location: find(`parentPlane${plane}`),
    }));
  }

  use(values: Float64Array): void {
    const { gl, parameters } = this;
    gl.useProgram(this.program);
    for (let i = 0; i < parameters.length; i++) {
      const { type, location, index } = parameters[i];
      if (type === 'int') gl.uniform1ui(location, values[index] >>> 0);
      else gl.uniform1f(location, values[index]);
    }
  }

  destroy(): void {
    this.gl.deleteProgram(this.program);
  }
}

function compile(gl: WebGL2RenderingContext, type: number, source: string): WebGLShader {
  const shader = gl.createShader(type)!;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}
