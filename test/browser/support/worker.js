// A worker that is sent a canvas, draws every marker on it from the frame loop, and reports.
import { mat4 } from 'gl-matrix';
import { createDevice, loadTexture } from '../../../lib/index.js';
import { readPixels } from './pixels.js';
import { createMarker, MARKERS } from './specimens.js';

async function draw({ canvas, webgl, picture }) {
  const device = createDevice(canvas, { webgl });
  const texture = await loadTexture(picture);
  const projection = mat4.ortho(mat4.create(), -32, 32, -32, 32, 1, 2000);
  const camera = { view: mat4.fromTranslation(mat4.create(), [0, 0, -1000]), projection };
  const stop = await new Promise((resolve) => {
    const stop = device.frame(() => resolve(stop));
  });
  stop();
  const lit = MARKERS.map((name) => {
    const system = createMarker(name, device);
    system.init(device, texture);
    device.clear();
    system.render(camera);
    return [name, readPixels(device.gl).lit().count];
  });
  return { lit: Object.fromEntries(lit), texture: [...texture.data], error: device.gl.getError() };
}

self.onmessage = async ({ data }) => postMessage(await draw(data).catch((error) => error.stack));
