// Runs in the page: renderers for psystem to be a guest of. All draw the same scene on 64 × 64
// pixels: a blue wall over the left half at z = 0, where a unit is a pixel, against black.
import { mat4 } from 'gl-matrix';
import createREGL from 'regl';
import * as THREE from 'three';
import { createDevice } from '../../../lib/index.js';
import { readPixels } from './pixels.js';

const SIDE = 64;
const BLUE = Uint8Array.of(0, 0, 255, 255);
const CAMERA = {
  view: mat4.fromTranslation(mat4.create(), [0, 0, -32]),
  projection: mat4.perspective(mat4.create(), Math.PI / 2, 1, 1, 100),
};
const contexts = [];

/** The error codes that the hosts' contexts hold. */
export function glErrors() {
  return contexts.filter((gl) => !gl.isContextLost()).flatMap((gl) => gl.getError() || []);
}

function reglWall(regl) {
  return regl({
    vert: `attribute vec2 corner; uniform mat4 view, projection;
      void main() { gl_Position = projection * view * vec4(corner, 0.0, 1.0); }`,
    frag: 'uniform sampler2D paint; void main() { gl_FragColor = texture2D(paint, vec2(0.5)); }',
    attributes: { corner: [-32, -32, 0, -32, 0, 32, -32, 32] },
    elements: [0, 1, 2, 0, 2, 3],
    uniforms: { ...CAMERA, paint: regl.texture({ width: 1, height: 1, data: BLUE }) },
    cull: { enable: true },
  });
}

// Each gives `target`, for createDevice, and `frame(guest)`, which draws the scene and calls the
// guest. `frameInTarget` does the same in the top right quarter of a render target, and reads it.
function reglHost(canvas) {
  const regl = createREGL({ canvas, attributes: { antialias: false } });
  let wall = reglWall(regl);
  regl.on('restore', () => (wall = reglWall(regl)));
  const frame = (guest) => {
    regl.clear({ color: [0, 0, 0, 1], depth: 1 });
    wall();
    guest?.();
  };
  const framebuffer = regl.framebuffer({ radius: 2 * SIDE });
  const outer = regl({ framebuffer });
  const inner = regl({ viewport: { x: SIDE, y: SIDE, width: SIDE, height: SIDE } });
  function frameInTarget(guest) {
    outer(() => inner(frame.bind(null, undefined)));
    // regl binds lazily: the canvas is still bound when the guest is called.
    regl.clear({ color: [0, 0, 0, 1] });
    outer(() => inner(() => guest()));
    return regl.read({ framebuffer });
  }
  return { gl: regl._gl, target: regl, camera: CAMERA, frame, frameInTarget };
}

function threeHost(canvas) {
  const renderer = new THREE.WebGLRenderer({ canvas });
  const eye = new THREE.PerspectiveCamera(90, 1, 1, 100);
  eye.position.z = 32;
  const map = Object.assign(new THREE.DataTexture(BLUE), { needsUpdate: true });
  const wall = new THREE.Mesh(
    new THREE.PlaneGeometry(32, 64),
    new THREE.MeshBasicMaterial({ map }),
  );
  wall.position.x = -16;
  const scene = new THREE.Scene().add(wall);
  const camera = {
    view: eye.matrixWorldInverse.elements,
    projection: eye.projectionMatrix.elements,
  };
  const frame = (guest) => {
    renderer.render(scene, eye);
    guest?.();
  };
  // A multisampled target is resolved as `render` ends, so the guest draws from within it.
  function frameInTarget(guest) {
    const target = new THREE.WebGLRenderTarget(2 * SIDE, 2 * SIDE, { samples: 4 });
    target.viewport.set(SIDE, SIDE, SIDE, SIDE);
    const hook = new THREE.Mesh(undefined, new THREE.MeshBasicMaterial({ transparent: true }));
    Object.assign(hook, { frustumCulled: false, renderOrder: Infinity, onAfterRender: guest });
    renderer.setRenderTarget(target);
    renderer.render(scene.add(hook), eye);
    renderer.setRenderTarget(null);
    scene.remove(hook);
    const data = new Uint8Array(16 * SIDE * SIDE);
    renderer.readRenderTargetPixels(target, 0, 0, 2 * SIDE, 2 * SIDE, data);
    return data;
  }
  const gl = renderer.getContext();
  return { gl, target: gl, camera, frame, frameInTarget, wall };
}

/** No scene, only black: a bare context, or with `isOwn` a canvas that the device owns. */
const plainHost = (name, isOwn) => (canvas) => {
  const gl = canvas.getContext(name, { antialias: false, stencil: true });
  const frame = (guest) => {
    gl.disable(gl.SCISSOR_TEST);
    gl.depthMask(true);
    gl.clearColor(0, 0, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    guest?.();
  };
  return { gl, target: isOwn ? canvas : gl, camera: CAMERA, frame };
};

const HOSTS = {
  regl: reglHost,
  'three.js': threeHost,
  'a WebGL 1 context': plainHost('webgl'),
  'a WebGL 2 context': plainHost('webgl2'),
  'its own WebGL 1 canvas': plainHost('webgl', true),
  'its own WebGL 2 canvas': plainHost('webgl2', true),
};

export function createHost(name) {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const host = HOSTS[name](canvas);
  contexts.push(host.gl);
  const read = () => readPixels(host.gl);
  /** Draws the scene, and the systems in it, and gives the pixels. */
  function show(...systems) {
    host.frame(() => systems.forEach((system) => system.render(host.camera)));
    return read();
  }
  return { ...host, canvas, read, show, invite: () => createDevice(host.target) };
}

/** Binds a render target of 'bytes', 'half floats' or 'floats'. `at` reads the pixel (x, x). */
export function bindTarget(gl, format, attachments = 1) {
  const isWebGL2 = gl instanceof WebGL2RenderingContext;
  for (const name of gl.getSupportedExtensions()) if (/float/.test(name)) gl.getExtension(name);
  const HALF_FLOAT_OES = 0x8d61;
  const [inside, type] = {
    bytes: [gl.RGBA, gl.UNSIGNED_BYTE],
    'half floats': isWebGL2 ? [gl.RGBA16F, gl.HALF_FLOAT] : [gl.RGBA, HALF_FLOAT_OES],
    floats: [gl.RGBA32F ?? gl.RGBA, gl.FLOAT],
  }[format];
  const extension = gl.getExtension('WEBGL_draw_buffers');
  const [target, reader] = [gl.createFramebuffer(), gl.createFramebuffer()];
  const attach = (texture, i) =>
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + i, gl.TEXTURE_2D, texture, 0);
  gl.bindFramebuffer(gl.FRAMEBUFFER, target);
  const textures = Array.from({ length: attachments }, (_, i) => {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, inside, SIDE, SIDE, 0, gl.RGBA, type, null);
    attach(texture, i);
    return texture;
  });
  const buffers = textures.map((_, i) => gl.COLOR_ATTACHMENT0 + i);
  if (isWebGL2) gl.drawBuffers(buffers);
  else extension.drawBuffersWEBGL(buffers);
  return {
    clear(red, green, blue) {
      gl.clearColor(red, green, blue, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
    },
    at(attachment, x) {
      const pixel = format === 'bytes' ? new Uint8Array(4) : new Float32Array(4);
      gl.bindFramebuffer(gl.FRAMEBUFFER, reader);
      attach(textures[attachment], 0);
      gl.readPixels(x, x, 1, 1, gl.RGBA, format === 'bytes' ? type : gl.FLOAT, pixel);
      gl.bindFramebuffer(gl.FRAMEBUFFER, target);
      return [...pixel];
    },
  };
}
