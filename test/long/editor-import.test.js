import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { importEffect } from '../../lib/import/index.js';
import { serializeEffect } from '../../lib/index.js';
import { share } from '../browser/support/demos.js';
import { buildSite } from '../browser/support/site.js';
import { FOUNTAIN, toPlist } from '../support/import-files.js';
import { constant, emitter, material, picture, save } from '../support/quarks.js';
import { withEditor } from './support/editor.js';

const PIXEL = { width: 1, height: 1, data: Buffer.from([0, 255, 0, 255]) };
const GREEN = PNG.sync.write({ ...PIXEL });
const isGreen = (r, g, b) => g > 150 && r < 60 && b < 60;

/** A three.quarks file, hundreds of units wide, which names its picture and does not hold it. */
function foreignFile(url) {
  const large = { startSpeed: constant(900), startSize: constant(40) };
  const file = save(emitter({ material: material({ map: picture() }), ...large }));
  file.images[0].url = url;
  return JSON.stringify(file);
}

describe("The editor, with another tool's file,", () => {
  before(async function () {
    this.timeout(600000);
    await buildSite();
  });

  it('imports it with its picture, frames it, and only then loads the importer', () =>
    withEditor(async ({ page, dropAll, until, file, picture, text }) => {
      const scripts = () =>
        page.evaluate(async () => {
          const names = performance.getEntriesByType('resource').map(({ name }) => name);
          const all = names.filter((name) => name.endsWith('.js'));
          const texts = await Promise.all(all.map(async (name) => (await fetch(name)).text()));
          return texts.some((code) => code.includes('onlyUsedByOther'));
        });
      assert.equal(await scripts(), false);
      const foreign = foreignFile('art/Green.PNG?v=2');
      await dropAll({ 'green.png': GREEN, 'blast.json': foreign });
      await until('#tree', /^blast/);
      assert.equal(await scripts(), true);
      const { description } = await importEffect(foreign, { picture: () => PIXEL });
      assert.deepEqual(await file(), JSON.parse(serializeEffect(description)));
      assert.deepEqual([await text('#notes ul'), await text('#problem')], ['', '']);
      const green = share(await picture(), isGreen);
      assert.ok(green > 0.03 && green < 0.6, `${green}`);
    }));

  it("shows a colour's variance, and keeps it while other things change", () =>
    withEditor(async ({ drop, until, file, click, slide, text }) => {
      await drop('wide.plist', toPlist({ ...FOUNTAIN, startColorVarianceGreen: 1 }));
      await until('#tree', /^wide/);
      const key = 'draw.color.overLife.0.1';
      const firstKey = async () => (await file()).draw.color.overLife[0][1];
      await slide(`${key}.variance`, '#ffff00');
      await slide(`${key}.max`, '#ff00ff');
      const range = { min: [1, 0, 0, 1], max: [1, 0, 1, 1] };
      assert.deepEqual(await firstKey(), { ...range, variance: [1, 1, 0, 0] });
      await click('draw.color:clampKeys');
      assert.equal((await file()).draw.color.clampKeys, undefined);
      await click(`${key}:variance`);
      assert.deepEqual([await firstKey(), await text('#problem')], [range, '']);
    }));

  it('shows its notes as text, and takes a missing picture afterwards', () =>
    withEditor(async ({ page, drop, until, file, text }) => {
      const name = '<img src=x id=made>.png';
      await drop('blast.json', foreignFile(name));
      await until('#notes', /picture "<img src=x id=made>.png" is left out/);
      assert.equal(await page.$('#made'), null);
      await drop(name, GREEN);
      await page.waitForSelector('#notes[hidden]');
      assert.equal((await file()).draw.texture.width, 1);
      await drop('other.pex', '{ "nothing": 1 }');
      await until('#problem', /^Cannot open other.pex: the file must be .*three.quarks/);
      assert.match(await text('#tree'), /^blast/);
    }));
});
