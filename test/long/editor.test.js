import assert from 'node:assert/strict';
import { effects } from '../../lib/index.js';
import { share, waitFrames } from '../browser/support/demos.js';
import { withEditor } from './support/editor.js';
import { buildSite } from '../browser/support/site.js';

describe('The editor', () => {
  before(async function () {
    this.timeout(600000);
    await buildSite();
  });

  it('starts from each shipped effect, paused on a full picture', () =>
    withEditor(async ({ choose, file, picture, text }) => {
      for (const [name, description] of Object.entries(effects)) {
        await choose('start', name);
        assert.deepEqual(await file(), { version: 1, ...description });
        const bright = share(await picture(), (r, g, b) => Math.max(r, g, b) > 115);
        assert.ok(bright > 0.001, `${name}: ${bright}`);
      }
      assert.deepEqual([await text('.play'), await text('#problem')], ['Play', '']);
    }));

  it('plays, pauses, steps and scrubs, and shows the GLSL as it changes', () =>
    withEditor(
      async ({ page, choose, slide, text, until, code }) => {
        assert.equal(await text('.play'), 'Pause');
        await choose('start', 'blank');
        await until('#clock', /^[3-9]/);
        await slide('timeline', 0.5);
        await until('#tree', /100$/);
        await page.$eval('.step', (step) => Array.from({ length: 6 }, () => step.click()));
        await until('#clock', /^0.60 s/);
        await until('#tree', /120$/);
        assert.doesNotMatch(await code('GLSL'), /9\.8/);
        await choose('forces:add', 'acceleration');
        assert.match(await code('GLSL'), /^#version 300 es[^]*9\.8/);
      },
      { motion: 'no-preference' },
    ));

  it('has working controls for every module that it offers', () =>
    withEditor(async ({ page, choose, click, file, text }) => {
      await choose('start', 'blank');
      await choose('forces:add', 'drag');
      await choose('colliders:add', 'plane');
      for (const place of ['position', 'velocity', 'forces.0', 'colliders.0', 'draw']) {
        const types = await page.$$eval(`[name="${place}.type"] option`, (all) =>
          all.map((o) => o.value),
        );
        assert.ok(types.length >= 3);
        for (const type of types) {
          await choose(`${place}.type`, type);
          assert.equal(
            place.split('.').reduce((whole, key) => whole[key], await file()).type,
            type,
          );
          assert.equal(await text('#problem'), '');
          const faulty = await page.$$eval('.side :is(input, select, textarea)', (all) =>
            all
              .filter((input) => !input.value || !(input.ariaLabel || input.labels.length))
              .map(({ name }) => name),
          );
          assert.deepEqual(faulty, []);
        }
      }
      for (const name of [
        'forces.0:remove',
        'add-child',
        'add-child',
        'member:children.0.effect',
        'duplicate',
        'member:children.0.effect.children.0.effect',
        'remove',
      ]) {
        await click(name);
      }
      const { forces, children } = await file();
      assert.deepEqual(
        [forces, children.map(({ effect }) => effect.children?.length)],
        [undefined, [undefined, 1]],
      );
    }));

  it('edits a curve and a gradient by pointer and by keyboard, a drag being one step to undo', () =>
    withEditor(async ({ page, choose, click, chord, file, find, slide, focused }) => {
      const { mouse, keyboard } = page;
      async function drag(field, from, to) {
        const area = await page.$(`[data-path="${field}"] .area`);
        await area.scrollIntoView();
        const { x, y, width, height } = await area.boundingBox();
        const at = ([t, up]) => [x + t * width, y + (1 - up) * height];
        await mouse.move(...at(from));
        await mouse.down();
        await mouse.move(...at(to), { steps: 3 });
        await mouse.up();
      }
      const keys = async (key) => (await file()).draw[key].overLife;
      const rough = (list) =>
        JSON.parse(JSON.stringify(list, (_, x) => (x.toFixed?.(1) ? +x.toFixed(1) : x)));

      await choose('start', 'blank');
      await click('draw.size:overLife');
      assert.equal(await focused(), 'draw.size:overLife');
      // The graph reaches to 1.5.
      await drag('draw.size', [0.5, 0.9], [0.3, 0.8]);
      assert.deepEqual(rough(await keys('size')), [
        [0, 1],
        [0.3, 1.2],
        [1, 0],
      ]);
      await chord('Control', 'z');
      assert.deepEqual(await keys('size'), [
        [0, 1],
        [1, 0],
      ]);
      await chord('Control', 'Shift', 'Z');
      assert.equal((await keys('size')).length, 3);

      await click('draw.color:overLife');
      await drag('draw.color', [1, 0], [0.8, 0.5]);
      await slide('draw.color.overLife.1.1', '#ff0033');
      assert.deepEqual(rough(await keys('color')), [
        [0, [1, 1, 1, 1]],
        [0.8, [1, 0, 0.2, 0.5]],
      ]);
      await (await find('draw.color.overLife.0:handle')).focus();
      await chord('Shift', 'ArrowRight');
      await keyboard.press('ArrowDown');
      await keyboard.press('Tab');
      await keyboard.press('Delete');
      assert.deepEqual(await keys('color'), [[0.1, [1, 1, 1, 0.99]]]);
    }));

  it('fits a phone, with the picture in view while the controls scroll', () =>
    withEditor(
      async ({ page, choose, find }) => {
        await choose('start', 'fountain');
        await (await find('draw.blend')).focus();
        await waitFrames(page);
        const layout = await page.evaluate(() => ({
          overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
          top: document.querySelector('.picture').getBoundingClientRect().top,
          isScrolled: scrollY > 500,
        }));
        assert.deepEqual(layout, { overflow: 0, top: 0, isScrolled: true });
      },
      { width: 375 },
    ));
});
