// What every lesson must do, whatever it teaches.
import assert from 'node:assert/strict';
import { excerpt } from '../../demos/lessons/frame/excerpt.ts';
import { LESSONS } from '../../demos/lessons/frame/lessons.ts';
import { overlap } from './support/figures.js';
import { frames, withLesson } from './support/lessons.js';
import { buildSite } from '../browser/support/site.js';

const COURSE = LESSONS.map(({ folder }) => folder);

/** Counts the pictures that each figure draws, by the calls that clear its canvases. */
const countPictures = (page) =>
  page.evaluateOnNewDocument(() => {
    const { clear } = WebGL2RenderingContext.prototype;
    globalThis.pictures = {};
    WebGL2RenderingContext.prototype.clear = function (mask) {
      const id = this.canvas.closest('figure')?.id;
      globalThis.pictures[id] = (globalThis.pictures[id] ?? 0) + 1;
      clear.call(this, mask);
    };
  });

/** The ids of the figures that draw while a few frames go by. */
async function drawing(page) {
  await frames(page, 4);
  await page.evaluate(() => (globalThis.pictures = {}));
  await frames(page, 4);
  return page.evaluate(() => Object.keys(globalThis.pictures));
}

describe('the lessons', () => {
  before(function () {
    this.timeout(600000);
    return buildSite();
  });

  COURSE.forEach((folder, index) => {
    it(`${folder} fits a phone, is whole, and links to its neighbours`, async () => {
      const read = ({ page }) =>
        page.evaluate(() => {
          const all = (selector) => [...document.querySelectorAll(selector)];
          const outside = (part) => part.getBoundingClientRect().right > innerWidth;
          return {
            overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
            tooWide: [
              ...all('figure :is(canvas, input, button, table)').filter(outside),
              ...all('.sheet, .equation').filter((part) => part.scrollWidth > part.clientWidth),
            ].map(({ outerHTML }) => outerHTML.slice(0, 80)),
            unlabelled: all('input').filter(({ labels }) => labels.length === 0).length,
            unfilled: all(
              'figure:not(:has(canvas, .sketch, .listing)), [data-source]:not(:has(code))',
            ).length,
            answers: all('.exercise details:not([open])').length,
            links: all('.turn a').map((link) => link.getAttribute('href')),
            hosts: performance
              .getEntriesByType('resource')
              .filter(({ name }) => !name.startsWith(location.origin)).length,
          };
        });
      assert.deepEqual(await withLesson(folder, read, { width: 375 }), {
        ...{ overflow: 0, tooWide: [], unlabelled: 0, unfilled: 0, answers: 1, hosts: 0 },
        links: [COURSE[index - 1] ?? '.', COURSE[index + 1] ?? '.'].map(
          (to) => `../${to}/index.html`,
        ),
      });
    });
  });

  it('lists them all in order', async () => {
    const links = await withLesson('.', ({ page }) =>
      page.$$eval('.course a', (all) => all.map(({ href }) => href.split('/').at(-2))),
    );
    assert.deepEqual(links, COURSE);
  });

  for (const [folder, id] of Object.entries({
    randomness: 'seeds',
    emission: 'rates',
    billboards: 'looks',
    gpu: 'upload',
  })) {
    it(`${folder} steps on a phone`, async () => {
      async function step({ figure }) {
        const moving = await figure(id);
        const before = await moving.picture();
        await moving.press('step', 6);
        assert.ok(overlap(before, await moving.picture()) < 0.9);
      }
      await withLesson(folder, step, { width: 375 });
    });
  }

  it('runs a figure only while it is on screen and not paused', () =>
    withLesson(
      'motion',
      async ({ page, figure }) => {
        await figure('euler');
        assert.deepEqual(await drawing(page), ['euler']);
        const wave = await figure('wave');
        assert.deepEqual(await drawing(page), ['wave']);
        await wave.press('play');
        assert.deepEqual(await drawing(page), []);
        await figure('euler');
        assert.deepEqual(await drawing(page), ['euler']);
      },
      { query: '', prepare: countPictures },
    ));

  it('starts paused on a full picture under reduced motion', async () => {
    async function prepare(page) {
      await countPictures(page);
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    }
    async function check({ page, figure }) {
      const sparkler = await figure('sparkler');
      assert.deepEqual(await drawing(page), []);
      assert.ok((await sparkler.picture()).where(([red]) => red > 128).count > 1000);
      await sparkler.press('play');
      assert.deepEqual(await drawing(page), ['sparkler']);
    }
    await withLesson('life', check, { query: '', prepare });
  });

  it('works by keyboard', () =>
    withLesson('segmented-buffer', async ({ page, figure }) => {
      const batches = await figure('batches');
      await (await batches.find('[name="play"]')).focus();
      for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
      await frames(page);
      assert.equal(await batches.text('place'), '2, batch 1 of 3');
      // On to the batch size, and one notch down: 1,200 particles in batches of 256.
      for (const key of ['Tab', 'Tab', 'Tab', 'ArrowLeft']) await page.keyboard.press(key);
      await frames(page);
      assert.equal(await batches.number('calls'), 5);
    }));

  it('draws a paused figure again after its context was lost', () =>
    withLesson('segmented-buffer', async ({ page, figure }) => {
      const batches = await figure('batches');
      const before = await batches.picture();
      await page.$eval('#batches canvas', async (canvas) => {
        const next = (type) => new Promise((done) => canvas.addEventListener(type, done));
        const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
        extension.loseContext();
        await next('webglcontextlost');
        setTimeout(() => extension.restoreContext());
        await next('webglcontextrestored');
      });
      await frames(page);
      assert.ok((await batches.picture()).data.equals(before.data));
    }));

  it('says so in each figure where there is no WebGL, and keeps the rest of the page', async () => {
    const prepare = (page) =>
      page.evaluateOnNewDocument(() => (HTMLCanvasElement.prototype.getContext = () => null));
    async function check({ page }) {
      const alerts = await page.$$eval('figure .alert', (all) => all.map((a) => a.textContent));
      assert.equal(alerts.length, 5);
      for (const alert of alerts) assert.match(alert, /cannot run.*no WebGL/);
      assert.match(await page.$eval('.listing pre', (pre) => pre.textContent), /falloff/);
    }
    await withLesson('point-sprites', check, { prepare, mayComplain: true });
  });
});

describe('an excerpt', () => {
  const SNOW = 'lib/systems/snow.ts';

  it('is one declaration, without its indent', () => {
    assert.match(excerpt(SNOW, 'Snow.update').code, /^update\(dt: number\)[^}]*\n}$/);
    assert.match(excerpt(SNOW, 'Snow').code, /^\/\*\* Flakes.*\nexport class Snow/);
    const part = { from: 'particles.move', to: 'particles.move' };
    assert.equal(excerpt(SNOW, 'update', part).code, 'this.particles.move(dt);');
  });

  it('stops the build when what it quotes is gone', () => {
    assert.throws(() => excerpt('lib/hail.ts', 'Hail'), /the file is not there/);
    assert.throws(() => excerpt(SNOW, 'Snow.melt'), /melt is not there/);
    assert.throws(() => excerpt(SNOW, 'update', { to: 'thaw' }), /"thaw" is not there/);
  });
});
