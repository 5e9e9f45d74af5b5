import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import * as psystem from '../../lib/index.js';
import { PAGES, ROOT } from '../support/docs.js';
import { serve, withPage } from './harness.js';
import { share } from './support/demos.js';

describe('psystem.browser.js', () => {
  let folder, server;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'psystem-no-bundler-'));
    execFileSync(process.execPath, [`${ROOT}demos/browser-module/build.js`, folder]);
    const { text } = PAGES.find(({ path }) => path === 'docs/no-bundler.md');
    writeFileSync(join(folder, 'index.html'), text.match(/^```html\n(.*?)^```/ms)[1]);
    server = await serve(folder);
  });
  after(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });

  it('imports nothing', () => {
    const text = readFileSync(join(folder, 'psystem.browser.js'), 'utf8');
    assert.doesNotMatch(text, /\bimport\s*[({*"]|\bfrom\s*"[\w.@/-]+";/);
  });

  it("draws the manual's index.html, and has every public name and the vectors", () =>
    withPage({ url: server.url, viewport: { width: 300, height: 200 } }, async (page) => {
      const isSpark = (r, g, b) => r > 245 && Math.abs(g - 153) < 8 && Math.abs(b - 51) < 8;
      let data;
      for (let tries = 0; tries < 200 && !(data && share(data, isSpark) > 0.01); tries++) {
        ({ data } = PNG.sync.read(Buffer.from(await page.screenshot())));
      }
      assert.ok(share(data, isSpark) > 0.01);
      assert.ok(share(data, (r, g, b) => r + g + b === 0) > 0.5);

      const names = await page.evaluate("import('./psystem.browser.js').then(Object.keys)");
      const expected = [...Object.keys(psystem), 'mat4', 'quat', 'vec2', 'vec3', 'vec4'];
      assert.deepEqual(names.sort(), expected.sort());
    }));
});
