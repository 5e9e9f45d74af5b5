// Counts, or leaves out, the uploads and draws on a context: the same way for every library.

type Call = (...args: never[]) => unknown;
/** Stands in for a GL function. It gets the arguments, and a way to make the real call. */
type Tap = (args: unknown[], proceed: () => void) => void;

const DRAWS = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'];
const UPLOADS = ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D'];

/** Puts functions in the place of the context's own. Returns the function that undoes it. */
function replace(
  gl: object,
  names: string[],
  make: (real: Call, name: string) => Call,
): () => void {
  const functions = gl as Record<string, Call>;
  const undo = names.map((name) => {
    const own = Object.getOwnPropertyDescriptor(gl, name);
    functions[name] = make(functions[name], name);
    return () => (own ? Object.defineProperty(gl, name, own) : delete functions[name]);
  });
  return () => undo.forEach((one) => one());
}

function tap(gl: object, taps: Record<string, Tap>): () => void {
  return replace(gl, Object.keys(taps), (real, name) => (...args) => {
    taps[name](args, () => real.apply(gl, args));
  });
}

const each = (names: string[], one: Tap): Record<string, Tap> =>
  Object.fromEntries(names.map((name) => [name, one]));

/** Turns all uploads, draws and clears off, which leaves a frame's cost on the CPU. */
export function mute(gl: WebGL2RenderingContext): () => void {
  return replace(gl, [...DRAWS, ...UPLOADS, 'clear'], () => () => {});
}

/** Taps the draws that make pixels, but not those that simulate. */
function tapPixels(gl: WebGL2RenderingContext, tapOf: (name: string) => Tap): () => void {
  let simulating = false;
  const set =
    (value: boolean): Tap =>
    (_, proceed) => {
      simulating = value;
      proceed();
    };
  const taps = { beginTransformFeedback: set(true), endTransformFeedback: set(false) };
  const draws = DRAWS.map((name): [string, Tap] => {
    const one = tapOf(name);
    return [name, (args, proceed) => (simulating ? proceed() : one(args, proceed))];
  });
  return tap(gl, { ...taps, ...Object.fromEntries(draws) });
}

export function skipPixels(gl: WebGL2RenderingContext): () => void {
  return tapPixels(gl, () => () => {});
}

/** Cuts each draw down to one triangle. All calls are made, and the renderer has little to do. */
export function shortenDraws(gl: WebGL2RenderingContext): () => void {
  return tapPixels(gl, (name) => {
    // The places of the two counts among the arguments
    const vertices = name.startsWith('drawArrays') ? 2 : 1;
    const instances = { drawArraysInstanced: 3, drawElementsInstanced: 4 }[name];
    return (args, proceed) => {
      args[vertices] = Math.min(args[vertices] as number, 3);
      if (instances) args[instances] = Math.min(args[instances] as number, 1);
      proceed();
    };
  });
}

/** As `shortenDraws`, with nothing uploaded. */
export function skipUploads(gl: WebGL2RenderingContext): () => void {
  const undo = [shortenDraws(gl), replace(gl, UPLOADS, () => () => {})];
  return () => undo.forEach((one) => one());
}

/** Leaves out each `bufferData` that only asks again for the size that it asked for last. */
export function skipDiscards(gl: WebGL2RenderingContext): () => void {
  let last: unknown;
  return tap(gl, {
    bufferData([, size], proceed) {
      if (size !== last) proceed();
      last = size;
    },
  });
}

/** The bytes that `bufferData` or `bufferSubData` sends from an array, or from a part of one. */
function bytesOf(data: unknown, from = 0, length = 0): number {
  if (!ArrayBuffer.isView(data)) return data instanceof ArrayBuffer ? data.byteLength : 0;
  const width = (data as Uint8Array).BYTES_PER_ELEMENT;
  return length ? length * width : data.byteLength - from * width;
}

/** The draw calls of `work`, and the bytes that it sends from the CPU. */
export function count(
  gl: WebGL2RenderingContext,
  work: () => void,
): { drawCalls: number; bytesUploaded: number } {
  const total = { drawCalls: 0, bytesUploaded: 0 };
  const sends =
    (bytes: (args: number[]) => number): Tap =>
    (args, proceed) => {
      total.bytesUploaded += bytes(args as number[]);
      proceed();
    };
  // Textures that change in a frame are all RGBA. From a buffer on the card, nothing is sent.
  const texels = (width: number, height: number, data: unknown): number =>
    ArrayBuffer.isView(data) ? 4 * width * height * (data as Uint8Array).BYTES_PER_ELEMENT : 0;
  const undo = tap(gl, {
    ...each(DRAWS, (_, proceed) => {
      total.drawCalls++;
      proceed();
    }),
    bufferData: sends((a) => bytesOf(a[1], a[3], a[4])),
    bufferSubData: sends((a) => bytesOf(a[2], a[3], a[4])),
    texImage2D: sends((a) => texels(a[3], a[4], a[8])),
    texSubImage2D: sends((a) => texels(a[4], a[5], a[8])),
  });
  work();
  undo();
  return total;
}

/** Notes the size of each buffer and float texture. Returns a function that stops, with the sum. */
export function watchMemory(gl: WebGL2RenderingContext): () => number {
  const sizes = new Map<unknown, number>();
  const bound = new Map<unknown, unknown>();
  const note =
    (what: (args: number[]) => unknown): Tap =>
    (args, proceed) => {
      what(args as number[]);
      proceed();
    };
  const undo = tap(gl, {
    bindBuffer: note(([target, buffer]) => bound.set(target, buffer)),
    bufferData: note(([target, data]) =>
      sizes.set(bound.get(target), typeof data === 'number' ? data : bytesOf(data)),
    ),
    texStorage2D: note(([, , format, width, height]) =>
      sizes.set(
        gl.getParameter(gl.TEXTURE_BINDING_2D),
        (format === gl.RGBA32F ? 16 : 4) * width * height,
      ),
    ),
    ...each(
      ['deleteBuffer', 'deleteTexture'],
      note(([object]) => sizes.delete(object)),
    ),
  });
  return () => {
    undo();
    return [...sizes.values()].reduce((sum, size) => sum + size, 0);
  };
}
