// WebGL throws nothing when a call is wrong: it sets a flag, and draws nothing. This makes it throw.

/** What a student most likely did, by the call that WebGL refused. */
const ADVICE: Record<string, string> = {
  drawArrays:
    'Is one buffer both read and written, or still bound for feedback? Is a buffer too small for so many particles?',
  beginTransformFeedback: 'Is a buffer bound for feedback, and does the program capture anything?',
};

const ERRORS = ['INVALID_ENUM', 'INVALID_VALUE', 'INVALID_OPERATION', 'OUT_OF_MEMORY'] as const;

/** A shader that does not compile. `line` is in the student's text, if the shader was found there. */
export class ShaderError extends Error {
  override name = 'The shader does not compile';

  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** A driver's log has lines such as "ERROR: 0:12: …", which count from the shader's own start. */
function shaderError(log: string, shader: string, text: string): ShaderError {
  const [, line, message] = log.match(/ERROR: \d+:(\d+): (.*)/) ?? [];
  const start = text.indexOf(shader);
  if (!line || start < 0) return new ShaderError(log.replaceAll('\0', '').trim());
  return new ShaderError(message, text.slice(0, start).split('\n').length + Number(line) - 1);
}

/** `gl`, with each call checked while `isWatching`. A check waits for the GPU, so it is slow. */
export function watch(
  gl: WebGL2RenderingContext,
  text: string,
  isWatching: () => boolean,
): WebGL2RenderingContext {
  function check(name: string, [shader]: unknown[]): void {
    const code = gl.getError();
    const error = ERRORS.find((one) => gl[one] === code);
    if (error) throw new Error(`WebGL refused gl.${name} with ${error}. ${ADVICE[name] ?? ''}`);
    if (name === 'compileShader' && !gl.getShaderParameter(shader!, gl.COMPILE_STATUS)) {
      throw shaderError(gl.getShaderInfoLog(shader!)!, gl.getShaderSource(shader!)!, text);
    }
  }

  return new Proxy(gl, {
    get(_, name: string) {
      const member = Reflect.get(gl, name);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]) => {
        const result = member.apply(gl, args);
        if (isWatching()) check(name, args);
        return result;
      };
    },
  });
}
