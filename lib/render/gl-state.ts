// The GL state that a guest changes, as a table: how to read each piece, and how to put it back.
import { type GL, isWebGL2 } from './webgl.js';

/** One piece of state. `enter` notes the host's value and may set ours; `leave` undoes it. */
export interface Piece {
  enter(): void;
  leave(): void;
  /** Stands in for `enter` where the host resets its own state. A piece without it is always kept. */
  take?(): void;
  destroy?(): void;
}

/** The most textures that one of our shaders reads. regl fills units from 0 up. */
const OUR_TEXTURE_UNITS = 8;

// GL's parameters are of many types, and each goes back to its setter just as it was read.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Setter = (...values: any[]) => void;

function parameters(gl: GL, names: number[], set: Setter, ours?: unknown[]): Piece {
  let saved: unknown[] = [];
  const take = (): void => ours && set.apply(gl, ours);
  return {
    enter() {
      saved = names.map((name) => gl.getParameter(name));
      take();
    },
    leave: () => set.apply(gl, saved),
    take,
  };
}

function flag(gl: GL, name: number): Piece {
  let saved = false;
  return {
    enter() {
      saved = gl.isEnabled(name);
      gl.disable(name);
    },
    leave: () => (saved ? gl.enable(name) : gl.disable(name)),
    take: () => gl.disable(name),
  };
}

/** A program that the host has deleted lives only while it is in use, so it cannot be put back. */
function program(gl: GL): Piece {
  let saved: WebGLProgram | null = null;
  return {
    enter() {
      saved = gl.getParameter(gl.CURRENT_PROGRAM);
      if (saved && gl.getProgramParameter(saved, gl.DELETE_STATUS)) saved = null;
    },
    leave: () => gl.useProgram(saved),
    take() {},
  };
}

/** regl remembers what it left on each unit, so ours is swapped back in, not just the host's out. */
function textureUnit(gl: GL, unit: number, target: number, binding: number): Piece {
  let other: WebGLTexture | null = null;
  const swap = (): void => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    const current = gl.getParameter(binding);
    gl.bindTexture(target, other);
    other = current;
  };
  return { enter: swap, leave: swap };
}

function sampler(gl: WebGL2RenderingContext, unit: number): Piece {
  const piece = parameters(gl, [gl.SAMPLER_BINDING], (s) => gl.bindSampler(unit, s), [null]);
  return {
    enter() {
      gl.activeTexture(gl.TEXTURE0 + unit);
      piece.enter();
    },
    leave: piece.leave,
    take: piece.take,
  };
}

/** For what a host's reset may not cover, or what we follow. None of these queries waits. */
const alwaysKept = (piece: Piece): Piece => ({ ...piece, take: undefined });

/** A vertex array of our own keeps regl's attributes and the host's apart. */
function vertexArray(gl: GL): Piece {
  if (isWebGL2(gl)) {
    const ours = gl.createVertexArray();
    const piece = parameters(gl, [gl.VERTEX_ARRAY_BINDING], gl.bindVertexArray, [ours]);
    return { ...piece, destroy: () => gl.deleteVertexArray(ours) };
  }
  const oes = gl.getExtension('OES_vertex_array_object');
  if (!oes) throw new Error('psystem: sharing a WebGL 1 context needs OES_vertex_array_object');
  const bind: Setter = (array) => oes.bindVertexArrayOES(array);
  const ours = oes.createVertexArrayOES();
  const piece = parameters(gl, [oes.VERTEX_ARRAY_BINDING_OES], bind, [ours]);
  return { ...piece, destroy: () => oes.deleteVertexArrayOES(ours) };
}

/** What an attribute holds when it has no buffer. WebGL 2 also has integer ones. */
function constantAttribute(gl: GL, index: number): Piece {
  let saved: Float32Array | Int32Array | Uint32Array;
  return {
    enter: () => void (saved = gl.getVertexAttrib(index, gl.CURRENT_VERTEX_ATTRIB)),
    leave() {
      if (saved instanceof Float32Array) gl.vertexAttrib4fv(index, saved);
      else if (!isWebGL2(gl)) return;
      else if (saved instanceof Int32Array) gl.vertexAttribI4iv(index, saved);
      else gl.vertexAttribI4uiv(index, saved);
    },
  };
}

const count = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** Our shaders give one colour, and WebGL refuses a draw that has none for an active attachment. */
function firstAttachmentOnly(gl: GL): Piece[] {
  const extension = isWebGL2(gl) ? null : gl.getExtension('WEBGL_draw_buffers');
  if (!isWebGL2(gl) && !extension) return [];
  const set = (buffers: number[]): void =>
    isWebGL2(gl) ? gl.drawBuffers(buffers) : extension!.drawBuffersWEBGL(buffers);
  // The extension has the same numbers as WebGL 2.
  const [MAX_DRAW_BUFFERS, DRAW_BUFFER0] = [0x8824, 0x8825];
  const names = count(gl.getParameter(MAX_DRAW_BUFFERS)).map((i) => DRAW_BUFFER0 + i);
  let saved: number[] | undefined;
  const enter = (): void => {
    saved = undefined;
    if (!gl.getParameter(gl.FRAMEBUFFER_BINDING)) return;
    const buffers = names.map((name) => gl.getParameter(name));
    if (buffers.some((buffer, i) => i > 0 && buffer)) set((saved = buffers).slice(0, 1));
  };
  return [{ enter, leave: () => saved && set(saved) }];
}

/** What our uploads and draws change, or depend on. */
export function drawingState(gl: GL): Piece[] {
  const store = (name: number, ours: number | boolean): Piece =>
    parameters(gl, [name], (value) => gl.pixelStorei(name, value), [ours]);
  const buffer = (target: number, binding: number): Piece =>
    parameters(gl, [binding], (value) => gl.bindBuffer(target, value), [null]);
  const four = (name: number, set: Setter): Piece =>
    parameters(gl, [name], (values) => set.call(gl, ...values));
  const blendFactors = [gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA, gl.BLEND_DST_ALPHA];
  const units = count(OUR_TEXTURE_UNITS);

  const pieces = [
    alwaysKept(vertexArray(gl)),
    ...firstAttachmentOnly(gl),
    buffer(gl.ARRAY_BUFFER, gl.ARRAY_BUFFER_BINDING),
    program(gl),
    alwaysKept(parameters(gl, [gl.ACTIVE_TEXTURE], gl.activeTexture)),
    ...units.map((unit) => textureUnit(gl, unit, gl.TEXTURE_2D, gl.TEXTURE_BINDING_2D)),
    ...[gl.BLEND, gl.CULL_FACE, gl.DEPTH_TEST, gl.STENCIL_TEST].map((name) => flag(gl, name)),
    ...[gl.DITHER, gl.POLYGON_OFFSET_FILL].map((name) => flag(gl, name)),
    alwaysKept(flag(gl, gl.SCISSOR_TEST)),
    ...[gl.SAMPLE_ALPHA_TO_COVERAGE, gl.SAMPLE_COVERAGE].map((name) => flag(gl, name)),
    parameters(gl, [gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA], gl.blendEquationSeparate),
    parameters(gl, blendFactors, gl.blendFuncSeparate),
    parameters(gl, [gl.DEPTH_FUNC], gl.depthFunc),
    parameters(gl, [gl.DEPTH_WRITEMASK], gl.depthMask),
    parameters(gl, [gl.GENERATE_MIPMAP_HINT], (how) => gl.hint(gl.GENERATE_MIPMAP_HINT, how), [
      gl.DONT_CARE,
    ]),
    four(gl.COLOR_WRITEMASK, gl.colorMask),
    alwaysKept(four(gl.VIEWPORT, gl.viewport)),
    four(gl.SCISSOR_BOX, gl.scissor),
    store(gl.UNPACK_ALIGNMENT, 4),
    store(gl.UNPACK_FLIP_Y_WEBGL, false),
    store(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false),
    store(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE),
  ];
  if (!isWebGL2(gl)) return pieces;
  const bindFeedback: Setter = (value) => gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, value);
  return [
    ...pieces,
    ...units.map((unit) => sampler(gl, unit)),
    ...[gl.UNPACK_ROW_LENGTH, gl.UNPACK_SKIP_ROWS, gl.UNPACK_SKIP_PIXELS].map((n) => store(n, 0)),
    flag(gl, gl.RASTERIZER_DISCARD),
    buffer(gl.PIXEL_UNPACK_BUFFER, gl.PIXEL_UNPACK_BUFFER_BINDING),
    buffer(gl.TRANSFORM_FEEDBACK_BUFFER, gl.TRANSFORM_FEEDBACK_BUFFER_BINDING),
    parameters(gl, [gl.TRANSFORM_FEEDBACK_BINDING], bindFeedback),
  ];
}

/** What regl resets besides, when it starts and after a context loss. */
export function startingState(gl: GL): Piece[] {
  const stencil = (face: number, func: number[], operations: number[], mask: number): Piece[] => [
    parameters(gl, func, (test, ref, bits) => gl.stencilFuncSeparate(face, test, ref, bits)),
    parameters(gl, operations, (fail, zFail, pass) =>
      gl.stencilOpSeparate(face, fail, zFail, pass),
    ),
    parameters(gl, [mask], (bits) => gl.stencilMaskSeparate(face, bits)),
  ];
  const framebuffer = (target: number, binding: number): Piece =>
    parameters(gl, [binding], (value) => gl.bindFramebuffer(target, value));
  const units = count(gl.getParameter(gl.MAX_TEXTURE_IMAGE_UNITS));
  // prettier-ignore
  return [
    ...units.slice(OUR_TEXTURE_UNITS).map((u) => textureUnit(gl, u, gl.TEXTURE_2D, gl.TEXTURE_BINDING_2D)),
    ...units.map((u) => textureUnit(gl, u, gl.TEXTURE_CUBE_MAP, gl.TEXTURE_BINDING_CUBE_MAP)),
    ...count(gl.getParameter(gl.MAX_VERTEX_ATTRIBS)).map((index) => constantAttribute(gl, index)),
    ...(isWebGL2(gl) ? [framebuffer(gl.READ_FRAMEBUFFER, gl.READ_FRAMEBUFFER_BINDING)] : []),
    framebuffer(gl.FRAMEBUFFER, gl.FRAMEBUFFER_BINDING),
    parameters(gl, [gl.BLEND_COLOR], (c) => gl.blendColor(c[0], c[1], c[2], c[3])),
    parameters(gl, [gl.DEPTH_RANGE], (range) => gl.depthRange(range[0], range[1])),
    parameters(gl, [gl.CULL_FACE_MODE], gl.cullFace),
    parameters(gl, [gl.FRONT_FACE], gl.frontFace),
    parameters(gl, [gl.LINE_WIDTH], gl.lineWidth),
    parameters(gl, [gl.POLYGON_OFFSET_FACTOR, gl.POLYGON_OFFSET_UNITS], gl.polygonOffset),
    parameters(gl, [gl.SAMPLE_COVERAGE_VALUE, gl.SAMPLE_COVERAGE_INVERT], gl.sampleCoverage),
    ...stencil(gl.FRONT, [gl.STENCIL_FUNC, gl.STENCIL_REF, gl.STENCIL_VALUE_MASK],
      [gl.STENCIL_FAIL, gl.STENCIL_PASS_DEPTH_FAIL, gl.STENCIL_PASS_DEPTH_PASS], gl.STENCIL_WRITEMASK),
    ...stencil(gl.BACK, [gl.STENCIL_BACK_FUNC, gl.STENCIL_BACK_REF, gl.STENCIL_BACK_VALUE_MASK],
      [gl.STENCIL_BACK_FAIL, gl.STENCIL_BACK_PASS_DEPTH_FAIL, gl.STENCIL_BACK_PASS_DEPTH_PASS],
      gl.STENCIL_BACK_WRITEMASK),
  ];
}

/** What `clear` changes besides. */
export function clearingState(gl: GL): Piece[] {
  return [
    parameters(gl, [gl.COLOR_CLEAR_VALUE], (c) => gl.clearColor(c[0], c[1], c[2], c[3])),
    parameters(gl, [gl.DEPTH_CLEAR_VALUE], gl.clearDepth),
  ];
}

/** Returns the pieces to `leave`. Without `restore`, those are only the ones that are always kept. */
export function enter(pieces: Piece[], restore = true): Piece[] {
  for (const piece of pieces) {
    if (restore || !piece.take) piece.enter();
    else piece.take();
  }
  return restore ? pieces : pieces.filter((piece) => !piece.take);
}

/** In reverse, so that the active texture unit goes back after the textures have. */
export function leave(pieces: Piece[]): void {
  for (let i = pieces.length - 1; i >= 0; i--) pieces[i].leave();
}
