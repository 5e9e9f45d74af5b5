import assert from 'node:assert/strict';
import { launchFirefox } from '../browser/harness.js';
import { DEMOS, lookAt, withDemo } from '../browser/support/demos.js';
import { buildSite } from '../browser/support/site.js';

describe('The demos in Firefox', () => {
  let browser;
  before(async function () {
    this.timeout(900000);
    await buildSite();
    browser = await launchFirefox();
  });
  after(() => browser?.close());

  for (const demo of DEMOS) {
    it(`${demo} draws and steps`, async () => {
      const { alert, bright, moved } = await withDemo(`${demo}?paused`, lookAt, { browser });
      assert.equal(alert, '');
      assert.ok(bright > 0.001 && moved > 0.0003, `bright ${bright}, moved ${moved}`);
    });
  }
});
