// Runs in the page: a canvas to draw on, and particles that stay where they are put.
import { mat4 } from 'gl-matrix';
import { createDevice, PSystem } from '../../../lib/index.js';
import { readPixels, WHITE } from './pixels.js';

const contexts = [];

/** The error codes that the stages' contexts hold. */
export function glErrors() {
  return contexts.filter((gl) => !gl.isContextLost()).flatMap((gl) => gl.getError() || []);
}

/** Particles with the given attributes, drawn with the given render states. */
export class Still extends PSystem {
  constructor(attributes, state = {}, options = {}) {
    super(options);
    this.edits = state;
    for (this.next of attributes) this.addParticle();
  }

  resetParticle(attribute) {
    Object.assign(attribute, this.next);
  }

  update() {}

  preRender(state) {
    super.preRender(state);
    Object.assign(state, this.edits);
  }
}

/**
 * A cleared canvas with a device. Through its `camera`, a unit is a pixel, the eye is at the
 * origin in the middle of the canvas, and z from 1000 (near) to -1000 (far) is seen.
 * The canvas is off the page, and so keeps its size, unless `onPage` is set.
 */
export function stage({ webgl = 2, width = 128, height = width, onPage, ...options } = {}) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  if (onPage) {
    canvas.style.cssText = `width: ${width}px; height: ${height}px`;
    document.body.append(canvas);
  }
  const device = createDevice(canvas, { webgl, ...options });
  const { gl } = device;
  if (gl instanceof WebGL2RenderingContext !== (webgl === 2)) throw new Error(`Not WebGL ${webgl}`);
  contexts.push(gl);
  device.clear();

  const [x, y] = [width / 2, height / 2];
  const projection = mat4.ortho(mat4.create(), -x, x, -y, y, -1000, 1000);
  const camera = { view: mat4.create(), projection };
  const read = () => readPixels(gl);

  /** Draws a system once, over what is there, and gives the pixels. */
  function draw(system, texture = WHITE) {
    system.init(device, texture);
    system.render(camera);
    return read();
  }
  return { canvas, device, gl, camera, read, draw };
}
