// Opens every page of the built site once. What each page does is tested in test/long.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { withPage } from '../browser/harness.js';
import { buildSite } from '../browser/support/site.js';

const ROUTES = readFileSync(new URL('routes.txt', import.meta.url), 'utf8').match(/^[^#\s]+/gm);

/** What a page shows once its script has done its work, by the start of its route. */
const SIGNS = [
  [/^(404|index|lessons\/index)\.html/, 'h1'],
  [/^bench\//, '#chart canvas'],
  [/^lessons\//, 'figure form'],
  [/^playground\//, '#alive:not(:empty)'],
  [/./, '.status-bar span'],
];

/** Chromium reports this tag in the C locale, and Intl throws on it. */
function setOddLanguage() {
  Object.defineProperties(Navigator.prototype, {
    language: { get: () => 'en-US@posix' },
    languages: { get: () => ['en-US@posix'] },
  });
}

/** The frame in which `sign` shows is the last. Any more would only keep a software renderer busy. */
function stopDrawingAt(sign) {
  const request = requestAnimationFrame;
  let last = Infinity;
  globalThis.requestAnimationFrame = (draw) =>
    request((time) => {
      if (time > last) return;
      draw(time);
      if (document.querySelector(sign)) last = time;
    });
}

describe('The site, under the language tag en-US@posix', () => {
  let site;
  before(async function () {
    this.timeout(900000);
    site = await buildSite();
  });

  const pages = process.env.PAGES?.split(' ').map((page) => `${page}/index.html`);
  if (!pages) {
    it('has just the pages in routes.txt', () => {
      const files = readdirSync(site.folder, { recursive: true });
      const built = files.filter((file) => file.endsWith('.html'));
      assert.deepEqual(built.map((file) => file.replaceAll('\\', '/')).sort(), ROUTES.toSorted());
    });
  }

  it('serves psystem.browser.js at its root', async () => {
    const text = await (await fetch(`${site.url}psystem.browser.js`)).text();
    assert.match(text, /export ?\{[^}]* as Snow\b/);
  });

  for (const route of pages ?? ROUTES) {
    it(`opens ${route}`, () => {
      const [, sign] = SIGNS.find(([pattern]) => pattern.test(route));
      async function prepare(page) {
        await page.evaluateOnNewDocument(stopDrawingAt, sign);
        await page.evaluateOnNewDocument(setOddLanguage);
        // Pages then start paused, and leave the processor to the tests.
        await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
      }
      const viewport = { width: 400, height: 420, deviceScaleFactor: 0.25 };
      return withPage({ url: site.url + route, viewport, prepare }, async (page) => {
        await page.waitForSelector(`${sign}, .alert:not(:empty)`);
        const alerts = await page.$$eval('.alert', (all) => all.map((one) => one.textContent));
        assert.equal(alerts.join(''), '');
      });
    });
  }
});
