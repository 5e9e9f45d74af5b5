// psystem/three under React Three Fiber, and under the renderer that it cannot serve.
import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { bundle, PAGES } from '../support/docs.js';
import { serve, withPage } from './harness.js';
import { share } from './support/demos.js';

/** Runs `use` on a page of 300 × 150 with this module in it. three.js's own warnings are let pass. */
async function withModule(code, loader, use) {
  const server = await serve({
    '/index.html': `<!doctype html><body style="margin: 0; background: #000">
      <div id="root" style="height: 150px"></div>
      <script>console.warn = () => {}</script><script type="module" src="main.js"></script>`,
    '/main.js': await bundle({ code, loader, place: 'page' }),
  });
  const viewport = { width: 300, height: 150 };
  return withPage({ url: server.url, viewport }, use).finally(server.close);
}

describe('Particles in three.js', () => {
  it('run the manual’s recipe for React Three Fiber, under StrictMode', async () => {
    const { text } = PAGES.find(({ path }) => path === 'docs/three.md');
    const [, recipe] = text.match(/^```tsx\n(.*?)^```/ms);
    assert.match(recipe, /<StrictMode>/);
    const code = `/** @jsxRuntime automatic */\n${recipe}`;
    const [left, right] = await withModule(code, 'tsx', async (page) => {
      for (let tries = 0; tries < 200; tries++) {
        const { data } = PNG.sync.read(Buffer.from(await page.screenshot()));
        const isFire = (r, g, b) => r > 150 && r > b;
        const halves = [0, 1].map((half) =>
          share(
            data,
            (r, g, b, at) => isFire(r, g, b) && Math.floor(((at / 4) % 300) / 150) === half,
          ),
        );
        if (halves[1] > 0.01) return halves;
      }
      return [0, 0];
    });
    // The group stands to the right.
    assert.ok(left === 0 && right > 0.01, `${left}, ${right}`);
  });

  it('give one clear error under WebGPURenderer', async () => {
    const code = `
      import { PerspectiveCamera, Scene, WebGPURenderer } from 'three/webgpu';
      import { Effect, effects } from 'psystem';
      import { Particles } from 'psystem/three';

      const renderer = await new WebGPURenderer({ forceWebGL: true }).init();
      const all = [effects.fire, effects.rocket].map((one) => new Particles(new Effect(one)));
      const scene = new Scene().add(...all);
      const errors = [];
      for (let frame = 0; frame < 3; frame++) {
        for (const one of all) one.update(0.1);
        try {
          renderer.render(scene, new PerspectiveCamera());
        } catch ({ message }) {
          errors.push(message);
        }
      }
      globalThis.errors = errors;`;
    const errors = await withModule(code, 'js', async (page) =>
      (await page.waitForFunction('globalThis.errors')).jsonValue(),
    );
    assert.equal(errors.length, 1);
    assert.match(errors[0], /^psystem: Particles need THREE.WebGLRenderer. WebGPURenderer/);
  });
});
