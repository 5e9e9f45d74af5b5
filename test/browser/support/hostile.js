// Runs in the page: puts a context into the worst state that a host could, and reads all its state.

const isWebGL2 = (gl) => gl instanceof WebGL2RenderingContext;
const words = (text) => text.trim().split(/\s+/);

const FLAGS = words(`BLEND CULL_FACE DEPTH_TEST DITHER POLYGON_OFFSET_FILL SAMPLE_COVERAGE
  SAMPLE_ALPHA_TO_COVERAGE SCISSOR_TEST STENCIL_TEST`);
const STATE = words(`ACTIVE_TEXTURE ARRAY_BUFFER_BINDING BLEND_COLOR BLEND_DST_ALPHA BLEND_DST_RGB
  BLEND_EQUATION_ALPHA BLEND_EQUATION_RGB BLEND_SRC_ALPHA BLEND_SRC_RGB COLOR_CLEAR_VALUE
  COLOR_WRITEMASK CULL_FACE_MODE CURRENT_PROGRAM DEPTH_CLEAR_VALUE DEPTH_FUNC DEPTH_RANGE
  DEPTH_WRITEMASK ELEMENT_ARRAY_BUFFER_BINDING FRAMEBUFFER_BINDING FRONT_FACE GENERATE_MIPMAP_HINT
  LINE_WIDTH PACK_ALIGNMENT POLYGON_OFFSET_FACTOR POLYGON_OFFSET_UNITS RENDERBUFFER_BINDING
  SAMPLE_COVERAGE_INVERT SAMPLE_COVERAGE_VALUE SCISSOR_BOX STENCIL_CLEAR_VALUE VIEWPORT
  UNPACK_ALIGNMENT UNPACK_COLORSPACE_CONVERSION_WEBGL UNPACK_FLIP_Y_WEBGL
  UNPACK_PREMULTIPLY_ALPHA_WEBGL`);
const STENCIL = words('FAIL FUNC PASS_DEPTH_FAIL PASS_DEPTH_PASS REF VALUE_MASK WRITEMASK');
const UNPACK_2 = words('ROW_LENGTH SKIP_ROWS SKIP_PIXELS IMAGE_HEIGHT SKIP_IMAGES');
const BUFFERS_2 = words('COPY_READ COPY_WRITE PIXEL_PACK PIXEL_UNPACK TRANSFORM_FEEDBACK UNIFORM');
const STATE_2 = [
  ...words(`RASTERIZER_DISCARD READ_FRAMEBUFFER_BINDING TRANSFORM_FEEDBACK_BINDING DRAW_BUFFER0
    VERTEX_ARRAY_BINDING`),
  ...UNPACK_2.map((name) => `UNPACK_${name}`),
  ...BUFFERS_2.map((name) => `${name}_BUFFER_BINDING`),
];

/** A map from the name of each piece of state to its value. */
function readState(gl) {
  const state = new Map();
  const note = (name, value) => state.set(name, value?.length ? String(value) : value);
  const stencil = STENCIL.flatMap((name) => [`STENCIL_${name}`, `STENCIL_BACK_${name}`]);
  for (const name of [...FLAGS, ...STATE, ...stencil, ...(isWebGL2(gl) ? STATE_2 : [])]) {
    note(name, gl.getParameter(gl[name]));
  }
  for (let unit = 0; unit < gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS); unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    for (const name of words('TEXTURE_BINDING_2D TEXTURE_BINDING_CUBE_MAP SAMPLER_BINDING')) {
      if (name in gl) note(`${name} ${unit}`, gl.getParameter(gl[name]));
    }
  }
  gl.activeTexture(state.get('ACTIVE_TEXTURE'));
  for (let index = 0; index < gl.getParameter(gl.MAX_VERTEX_ATTRIBS); index++) {
    for (const name of words('BUFFER_BINDING ENABLED SIZE STRIDE TYPE NORMALIZED DIVISOR')) {
      const key = gl[`VERTEX_ATTRIB_ARRAY_${name}`];
      if (key) note(`${name} ${index}`, gl.getVertexAttrib(index, key));
    }
    const constant = gl.getVertexAttrib(index, gl.CURRENT_VERTEX_ATTRIB);
    note(`constant ${index}`, `${constant.constructor.name} ${constant}`);
  }
  return state;
}

/** Runs `work`, and gives the names of all the state that it left changed. */
export function stateChangedBy(gl, work) {
  const before = readState(gl);
  work();
  return [...readState(gl)].filter(([name, value]) => value !== before.get(name)).map(([n]) => n);
}

/** Leaves only the framebuffer, the viewport, the scissor and the depth range, which a guest is to follow. */
export function makeHostile(gl) {
  for (const name of FLAGS) gl.enable(gl[name]);
  gl.blendColor(0.5, 0.25, 0.5, 0.25);
  gl.blendEquationSeparate(gl.FUNC_SUBTRACT, gl.FUNC_REVERSE_SUBTRACT);
  gl.blendFuncSeparate(gl.ZERO, gl.DST_COLOR, gl.ZERO, gl.DST_ALPHA);
  gl.clearColor(1, 0, 1, 0.5);
  gl.clearDepth(0);
  gl.colorMask(false, false, false, false);
  gl.cullFace(gl.FRONT_AND_BACK);
  gl.frontFace(gl.CW);
  gl.depthFunc(gl.NEVER);
  gl.depthMask(false);
  gl.hint(gl.GENERATE_MIPMAP_HINT, gl.FASTEST);
  gl.polygonOffset(100, 1e6);
  gl.sampleCoverage(1, true);
  gl.scissor(-1, -2, 999, 999);
  gl.stencilFunc(gl.NEVER, 1, 3);
  gl.stencilOp(gl.INVERT, gl.INCR, gl.DECR);
  gl.stencilMask(5);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 8);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());

  if (isWebGL2(gl)) {
    gl.enable(gl.RASTERIZER_DISCARD);
    gl.bindVertexArray(gl.createVertexArray());
    gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, gl.createTransformFeedback());
    for (const name of UNPACK_2) gl.pixelStorei(gl[`UNPACK_${name}`], 3);
    for (const name of BUFFERS_2) gl.bindBuffer(gl[`${name}_BUFFER`], gl.createBuffer());
  }
  for (let unit = 0; unit < gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS); unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.bindTexture(gl.TEXTURE_CUBE_MAP, gl.createTexture());
    gl.bindSampler?.(unit, gl.createSampler());
  }
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  const instancing = gl.getExtension('ANGLE_instanced_arrays');
  for (let index = 0; index < gl.getParameter(gl.MAX_VERTEX_ATTRIBS); index++) {
    gl.enableVertexAttribArray(index);
    gl.vertexAttribPointer(index, 2, gl.SHORT, true, 6, 2);
    if (instancing) instancing.vertexAttribDivisorANGLE(index, 3);
    else gl.vertexAttribDivisor(index, 3);
    const kind = isWebGL2(gl) ? ['4f', 'I4i', 'I4ui'][index % 3] : '4f';
    gl[`vertexAttrib${kind}`](index, 1, 2, 3, 4);
  }
}

/** Undoes the little of `makeHostile` that would stop a test from clearing and reading. */
export function makeReadable(gl) {
  gl.colorMask(true, true, true, true);
  gl.clearDepth(1);
  if (!isWebGL2(gl)) return;
  gl.disable(gl.RASTERIZER_DISCARD);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
}

/** From now on, counts the GL objects of a context and the listeners of the whole page. */
export function watchLeaks(gl) {
  const objects = new Map();
  const owners = [gl, gl.getExtension('OES_vertex_array_object') ?? {}];
  for (const owner of owners) {
    for (const name in owner) {
      if (!/^(create|delete)/.test(name)) continue;
      const real = owner[name].bind(owner);
      owner[name] = (argument) => {
        const made = real(argument);
        if (made) objects.set(made, name.slice('create'.length));
        else objects.delete(argument);
        return made;
      };
    }
  }
  let listeners = [];
  for (const name of ['addEventListener', 'removeEventListener']) {
    const real = EventTarget.prototype[name];
    EventTarget.prototype[name] = function (type, listener, options) {
      const entry = [this, type, listener];
      listeners = listeners.filter((other) => other.some((part, i) => part !== entry[i]));
      if (name === 'addEventListener') listeners.push(entry);
      real.call(this, type, listener, options);
    };
  }
  return () => {
    const counts = { listeners: listeners.length };
    for (const kind of objects.values()) counts[kind] = (counts[kind] ?? 0) + 1;
    return counts;
  };
}

/** Gives `lose` and `restore`, which each wait until every listener has heard. */
export function controlContext(gl) {
  const extension = gl.getExtension('WEBGL_lose_context');
  const heard = (type) =>
    new Promise((resolve) => {
      gl.canvas.addEventListener(type, () => setTimeout(resolve), { once: true });
    });
  return {
    lose() {
      extension.loseContext();
      return heard('webglcontextlost');
    },
    restore() {
      extension.restoreContext();
      return heard('webglcontextrestored');
    },
  };
}
