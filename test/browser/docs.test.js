import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { bundle, EXAMPLES } from '../support/docs.js';
import { serve, withPage } from './harness.js';
import { share } from './support/demos.js';

const SCRIPTS = {
  page: '<script type="module" src="example.js"></script>',
  // The message waits until the worker's module has run.
  worker: `<script>
    const canvas = document.querySelector('canvas').transferControlToOffscreen();
    new Worker('example.js', { type: 'module' }).postMessage(canvas, [canvas]);
  </script>`,
};

describe("The manual's examples in a browser", () => {
  for (const example of EXAMPLES.filter(({ place }) => place in SCRIPTS)) {
    it(`draws particles with the one at ${example.name}`, async () => {
      const server = await serve({
        '/index.html': `<!doctype html><body style="margin: 0; background: #000">
          <canvas></canvas>${SCRIPTS[example.place]}`,
        '/example.js': await bundle(example),
      });
      const viewport = { width: 300, height: 150 };
      // All the examples' particles are white or fiery, and nothing else in them is.
      const look = async (page) => {
        for (let tries = 0; tries < 200; tries++) {
          const { data } = PNG.sync.read(Buffer.from(await page.screenshot()));
          if (share(data, (r, g, b) => r > 150 && r >= g && r >= b) > 0.0005) return true;
        }
        return false;
      };
      assert.ok(await withPage({ url: server.url, viewport }, look).finally(server.close));
    });
  }
});
