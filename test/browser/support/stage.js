// Runs in the page: a canvas to draw on, and particles that stay where they are put.
import { mat4 } from 'gl-matrix';
import { createDevice, Effect, PSystem } from '../../../lib/index.js';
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

/** A sprite at a size in pixels, with any more render states and options. */
export function sprite(pointSize, attribute = {}, state = {}, options = {}) {
  return new Still([attribute], { pointScaleEnable: false, pointSize, ...state }, options);
}

/** A mesh: a square of side 1 that faces +z. */
export const SQUARE = {
  positions: [-0.5, -0.5, 0, 0.5, -0.5, 0, -0.5, 0.5, 0, 0.5, 0.5, 0],
  indices: [0, 1, 2, 2, 1, 3],
  uvs: [0, 1, 1, 1, 0, 0, 1, 0],
};

/** Runs `work` on each back end of each WebGL, with a stage that can also start and show effects. */
export function onEveryBackend(work, stageOptions) {
  const results = {};
  for (const webgl of [1, 2]) {
    const place = stage({ ...stageOptions, webgl });
    for (const backend of webgl === 1 ? ['js', 'simd'] : ['js', 'simd', 'gpu']) {
      results[`${backend} on WebGL ${webgl}`] = work({ ...place, ...effectTools(place, backend) });
    }
  }
  return results;
}

function effectTools({ device, camera, read }, backend) {
  /** By default one particle that stays at the origin for a second, as a full square. */
  function start({ draw, ...description }, texture) {
    const defaults = { emit: { bursts: [{ count: 1 }] }, life: 1 };
    const look = draw.type === 'none' ? draw : { texture: 'square', ...draw };
    const effect = new Effect({ ...defaults, ...description, draw: look }, { backend, seed: 1 });
    effect.init(device, texture);
    if (effect.backend !== backend) throw new Error(`${effect.backend} runs, not ${backend}`);
    return effect;
  }

  /** The pixels of an effect, or of a description at an age, on a cleared canvas. */
  function show(subject, { age = 0.5, view = camera, background } = {}) {
    const effect = subject instanceof Effect ? subject : start(subject);
    if (effect !== subject) effect.update(age);
    device.clear(background);
    effect.render(view);
    return read();
  }

  /** Bears a particle in each 32 px cell of a 256 px stage, within the first 64 milliseconds. */
  function startGrid(description, texture) {
    const cells = Array.from({ length: 64 }, (_, i) => [32 * (i % 8) + 16, 32 * (i >> 3) + 16]);
    const bursts = cells.map((_, i) => ({ time: (i + 0.5) / 1000, count: 1 }));
    const effect = start({ life: 1000, ...description, emit: { bursts } }, texture);
    for (const [x, y] of cells) {
      effect.teleport([x - 128, 128 - y, 0]);
      effect.update(1 / 1000);
    }
    return { effect, cells };
  }
  return { start, show, startGrid };
}
