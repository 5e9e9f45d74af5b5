import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { effects } from '../../lib/index.js';
import { withPage } from '../browser/harness.js';
import * as demos from '../browser/support/demos.js';
import { buildSite } from '../browser/support/site.js';

const { change, DEMOS, lookAt, picture, share, waitForStatus, waitFrames, withDemo } = demos;

function dropFile(page, bytes) {
  return page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], 'dropped'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [...bytes],
  );
}

const overflow = (page) => page.$eval('html', (html) => html.scrollWidth - html.clientWidth);
const alertOf = (page) => page.$eval('.alert', (alert) => alert.textContent);

describe('The demos', () => {
  before(function () {
    this.timeout(900000);
    return buildSite();
  });

  it('include every shipped effect', () => {
    const folder = (name) =>
      ['fire', 'rain'].includes(name) ? 'campfire' : name.replace(/[A-Z]/, '-$&').toLowerCase();
    for (const name of Object.keys(effects)) assert.ok(DEMOS.includes(folder(name)), name);
  });

  it('have a gallery whose pictures load, and whose links all lead somewhere', async () => {
    const { url } = await buildSite();
    const viewport = { width: 375, height: 600 };
    const seen = await withPage({ url, viewport }, (page) =>
      page.evaluate(() => ({
        links: [...document.links].map(({ href }) => href),
        blank: [...document.images].filter((image) => image.naturalWidth === 0).length,
        overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
      })),
    );
    assert.deepEqual([seen.blank, seen.overflow], [0, 0]);
    assert.ok(seen.links.length > DEMOS.length);
    for (const link of seen.links) {
      assert.ok(link.startsWith(url), link);
      assert.equal((await fetch(link)).status, 200, link);
    }
  });

  for (const demo of DEMOS) {
    it(`${demo} draws, steps, fits a phone and asks for nothing outside the site`, async () => {
      const requests = [];
      const prepare = (page) => page.on('request', (request) => requests.push(request.url()));
      const use = async (page) => {
        const { alert, bright, moved } = await lookAt(page);
        assert.equal(alert, '');
        assert.ok(bright > 0.001 && moved > 0.0003, `bright ${bright}, moved ${moved}`);
        assert.equal(await overflow(page), 0);
      };
      await withDemo(`${demo}?paused`, use, { prepare });
      const { url } = await buildSite();
      const outside = requests.filter((asked) => !asked.startsWith(url) && /^http/.test(asked));
      assert.deepEqual(outside, []);
    });
  }

  it('start paused on a full picture under reduced motion, and play on request', () => {
    const reduce = [{ name: 'prefers-reduced-motion', value: 'reduce' }];
    const use = async (page) => {
      await waitForStatus(page, 'Particles (gpu): 7,500');
      const first = await picture(page);
      assert.equal(change(first, await picture(page)), 0);
      await page.click('button::-p-text(Play)');
      assert.ok(change(first, await picture(page)) > 0.005);
    };
    return withDemo('campfire', use, { prepare: (page) => page.emulateMediaFeatures(reduce) });
  });

  it('show the same fire and rain after a switch from the GPU to the CPU', () =>
    withDemo('campfire?paused', async (page) => {
      const onGpu = await picture(page);
      await page.select('[aria-label=fire]', 'js');
      await page.select('[aria-label=rain]', 'simd');
      await waitForStatus(page, 'Particles (js): 200');
      await waitForStatus(page, 'Particles (simd): 7,500');
      assert.ok(change(onGpu, await picture(page)) < 0.001);
      assert.match(page.url(), /fire=js&rain=simd/);
    }));

  it('open the same picture from the same link, and another from another seed', async () => {
    const open = (seed) => withDemo(`snow?paused&count=3000&seed=${seed}`, picture);
    const first = await open('a');
    assert.equal(change(first, await open('a')), 0);
    assert.ok(change(first, await open('b')) > 0.01);
  });

  it('name a bad setting in a link, as text, and run with the default', () =>
    withDemo('snow?paused&count=<b>lots</b>', async (page) => {
      assert.match(await alertOf(page), /count .* from 0 to 50000, but is "<b>lots<\/b>"/);
      await waitForStatus(page, 'Particles (CPU): 5,000');
    }));

  it('fire with the space bar, and start again with R', () =>
    withDemo('gun?paused', async (page) => {
      await page.keyboard.press('Space');
      await page.keyboard.press('Space');
      await waitForStatus(page, 'Particles (CPU): 3');
      await page.keyboard.press('r');
      await waitForStatus(page, 'Particles (CPU): 1');
    }));

  describe('torches', () => {
    const isViolet = (r, g, b) => b > 150 && r > 150 && g < 0.8 * b;
    const isFirefly = (r, g) => g > 150 && r < 0.6 * g;
    const step = (page, count) =>
      page.$eval('.step', (step, length) => Array.from({ length }, () => step.click()), count);
    /** The shares of the left and the right half that are of a colour. */
    const halves = async (page, isOfColor) => {
      const width = await page.$eval('canvas', (canvas) => canvas.width);
      const bytes = await picture(page);
      const isLeft = (at) => (at / 4) % width < width / 2;
      return [true, false].map((left) =>
        share(bytes, (r, g, b, at) => isLeft(at) === left && isOfColor(r, g, b)),
      );
    };
    const pointAt = async (page, x) => {
      const box = await (await page.$('canvas')).boundingBox();
      return [box.x + x * box.width, box.y + 0.6 * box.height];
    };

    it('strikes where it is clicked, and not where it is dragged', () =>
      withDemo('torches?paused', async (page) => {
        // By then the demo's own first strike, which is blue, has died. The second is pink.
        await step(page, 105);
        await waitForStatus(page, 'Particles (simd): 0');
        const { mouse } = page;
        const [x, y] = await pointAt(page, 0.2);
        await mouse.move(x, y);
        await mouse.down();
        await mouse.move(x + 10, y);
        await mouse.up();
        await mouse.click(...(await pointAt(page, 0.8)));
        await step(page, 10);
        const [left, right] = await halves(page, isViolet);
        assert.ok(right > 0.002 && right > 5 * left, `${left}, ${right}`);
        // One strike: 260 sparks, 900 in the ring, and 3 flashes
        await waitForStatus(page, 'Particles (simd): 1,163');
      }));

    it('has a swarm that crosses the picture to the pointer', () =>
      withDemo('torches?paused', async (page) => {
        const before = await halves(page, isFirefly);
        await page.mouse.move(...(await pointAt(page, 0.2)));
        await step(page, 110);
        const after = await halves(page, isFirefly);
        assert.ok(before[1] > 2 * before[0] && after[0] > 2 * after[1], `${before}; ${after}`);
      }));
  });

  const moves = {
    async keyboard(page) {
      await page.keyboard.down('ArrowLeft');
      await waitFrames(page, 8);
      await page.keyboard.up('ArrowLeft');
    },
    async mouse({ mouse }) {
      await mouse.move(100, 260);
      await mouse.down();
      await mouse.move(160, 260);
      await mouse.up();
    },
    async touch({ touchscreen }) {
      await touchscreen.touchStart(100, 260);
      await touchscreen.touchMove(160, 260);
      await touchscreen.touchEnd();
    },
  };
  for (const [name, move] of Object.entries(moves)) {
    it(`turn the camera by ${name}`, () => {
      const use = async (page) => {
        const before = await picture(page);
        await move(page);
        assert.ok(change(before, await picture(page)) > 0.02);
      };
      return withDemo('gun?paused', use, { viewport: { width: 400, height: 420, hasTouch: true } });
    });
  }

  it('take a dropped picture as the sprite, and keep it when the next file is no picture', () =>
    withDemo('snow?paused', async (page) => {
      const red = async () => share(await picture(page), (r, g, b) => r > 250 && g + b < 10);
      assert.equal(await red(), 0);
      const png = Object.assign(new PNG({ width: 1, height: 1 }), { data: [255, 0, 0, 255] });
      await dropFile(page, PNG.sync.write({ ...png, data: Buffer.from(png.data) }));
      for (let tries = 0; tries < 50 && (await red()) === 0;) tries++;
      assert.ok((await red()) > 0.02);

      await dropFile(page, Buffer.from('This is a letter, and not a picture at all.'));
      await page.waitForSelector('.alert:not(:empty)');
      assert.match(await alertOf(page), /PNG/);
      assert.ok((await red()) > 0.02);
    }));
});
