// The smallest page that a user would write, to weigh what they would ship.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const PROGRAM = `
  import { BoundingBox, Camera, createDevice, Snow } from '../../lib/index.js';
  const device = createDevice(document.querySelector('canvas'));
  const camera = new Camera({ position: [0, 0, 20] });
  const snow = new Snow(new BoundingBox([-10, -10, -10], [10, 10, 10]), 5000);
  snow.init(device);
  device.frame((dt) => { device.clear(); snow.update(dt); snow.render(camera); });`;

/** Gives its bytes, minified and gzipped, and the source files that are in it. */
export async function weighSnowPage() {
  const { outputFiles, metafile } = await build({
    stdin: { contents: PROGRAM, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    ...{ bundle: true, minify: true, format: 'esm', write: false, metafile: true },
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  return { bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length, files };
}
