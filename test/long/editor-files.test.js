import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { deflateSync } from 'node:zlib';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { Effect, effects, parseEffect } from '../../lib/index.js';
import { familyOf } from '../support/effect-tools.js';
import { serve, withPage } from '../browser/harness.js';
import { change, picture, share } from '../browser/support/demos.js';
import { withEditor } from './support/editor.js';
import { buildSite } from '../browser/support/site.js';

const GREEN = { width: 2, height: 2, data: new Uint8Array(16).map((_, i) => (i % 2) * 255) };
const GREEN_PNG = PNG.sync.write({ ...GREEN, data: Buffer.from(GREEN.data) });
const isGreen = (r, g, b) => g > 150 && r < 60 && b < 60;
const fileOf = (description) => ({ version: 1, ...description });
const linkTo = (text) => `#effect=${deflateSync(text).toString('base64url')}`;

describe('The editor, with files,', () => {
  let folder;
  before(async function () {
    this.timeout(600000);
    folder = mkdtempSync(join(tmpdir(), 'psystem-editor-'));
    await buildSite();
  });
  after(() => rmSync(folder, { recursive: true, force: true }));

  it('makes the whole trip: edit, save, open in a fresh page, same particles', async () => {
    const path = join(folder, 'blank.json');
    async function look({ slide, click, picture, until, page }) {
      await slide('timeline', 2.25);
      await click('fit');
      // 300 a second live for 2 s; the 75 that have died have 4 children each.
      await until('#tree', /600.*300$/);
      await page.mouse.move(0, 0);
      return picture();
    }
    const before = await withEditor(async (editor) => {
      const { page, choose, type, click, drop } = editor;
      await choose('start', 'blank');
      await type('emit.rate', 300);
      await choose('forces:add', 'acceleration');
      await type('forces.0.value.1', -1);
      // Each pixel that the letter is dragged adds 0.05.
      const grip = await page.$('.grip:has(+ [name="forces.0.value.1"])');
      const { x, y } = await grip.clickablePoint();
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 10, y);
      await page.mouse.up();
      await drop('green.png', GREEN_PNG);
      await page.waitForSelector('.texture canvas');
      await click('add-child');
      await click('children.0.effect.life:max');
      const client = await page.createCDPSession();
      await client.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
      await click('save');
      while (!existsSync(path)) await pause(50);
      return look(editor);
    });
    assert.ok(share(before, isGreen) > 0.005);

    const expected = {
      emit: { rate: 300 },
      life: 2,
      velocity: { type: 'sphere' },
      forces: [{ type: 'acceleration', value: [0, -0.5, 0] }],
      draw: { type: 'billboard', texture: GREEN },
      children: [
        {
          on: 'death',
          count: 4,
          effect: { life: { min: 1, max: 1.5 }, velocity: { type: 'sphere' } },
        },
      ],
    };
    const saved = parseEffect(readFileSync(path));
    assert.deepEqual(saved, expected);
    const [mine, theirs] = [saved, expected].map((description) => {
      const effect = new Effect(description, { seed: 'editor' });
      effect.seek(2.25);
      return familyOf(effect).map((member) => member.snapshot());
    });
    assert.deepEqual(mine, theirs);

    await withEditor(async (editor) => {
      assert.deepEqual(await editor.file(), fileOf(effects.fire));
      const [chooser] = await Promise.all([editor.page.waitForFileChooser(), editor.click('open')]);
      await chooser.accept([path]);
      await editor.until('#tree', /^blank/);
      assert.equal(change(before, await look(editor)), 0);
      for (const backend of ['js', 'gpu']) {
        await editor.choose('backend', backend);
        await editor.until('.status-bar', new RegExp(`Particles \\(${backend}\\): 900`));
        assert.ok(change(before, await editor.picture()) < 0.002, backend);
      }
    });
  });

  it('shows a bad edit, runs the last good effect, and loses neither in a reload', () =>
    withEditor(async ({ page, choose, click, type, until, text, value, file, ready, drop }) => {
      await choose('start', 'blank');
      await choose('backend', 'js');
      await drop('green.png', GREEN_PNG);
      await page.waitForSelector('.texture canvas');
      await type('emit.rate', 50);
      const good = await file();
      await type('life', -3);
      for (const isReloaded of [false, true]) {
        if (isReloaded) await page.reload().then(ready);
        assert.match(await text('#problem'), /^life must be a number .* but is -3/);
        assert.equal(await page.$eval('.bad', (row) => row.dataset.path), 'life');
        assert.equal(await value('life'), '-3');
        assert.deepEqual(await file(), good);
        await until('.status-bar', /Particles \(js\): 100/);
      }
      await click('undo');
      assert.deepEqual([await text('#problem'), await value('life')], ['', '2']);
      await click('redo');
      await type('life', 1);
      assert.deepEqual([await text('#problem'), await file()], ['', { ...good, life: 1 }]);
    }));

  it('shares by link, and a reload keeps the edits made since', async () => {
    const [link, shared] = await withEditor(async ({ page, choose, type, click, file }) => {
      await choose('start', 'rocket');
      await type('life', 1.25);
      await type('name', 'a & b #1 é');
      await click('link');
      const box = await page.waitForSelector('#notice input');
      return [await box.evaluate(({ value }) => value), await file()];
    });
    assert.deepEqual(shared, fileOf({ ...effects.rocket, life: 1.25 }));
    await withEditor(
      async ({ page, file, type, ready, value }) => {
        assert.deepEqual(await file(), shared);
        await type('life', 1);
        await page.reload().then(ready);
        assert.deepEqual(await file(), { ...shared, life: 1 });
        assert.equal(await value('name'), 'a & b #1 é');
      },
      { hash: new URL(link).hash },
    );
  });

  it('opens the links and drafts that each release stored', async () => {
    const lines = readFileSync(new URL('../fixtures/editor/stored.jsonl', import.meta.url), 'utf8');
    for (const stored of lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))) {
      const store = (draft) =>
        new Promise((resolve) => {
          indexedDB.open('psystem editor').onsuccess = ({ target }) => {
            const transaction = target.result.transaction('drafts', 'readwrite');
            transaction.objectStore('drafts').put(draft, 'last');
            transaction.oncomplete = () => resolve();
          };
        });
      await withEditor(
        async ({ page, file, value, ready, text }) => {
          assert.deepEqual([await file(), await value('name')], [stored.file, 'shared']);
          for (const [draft, life] of [
            [stored.draft, '1.25'],
            [stored.badDraft, '-3'],
          ]) {
            await page.evaluate(store, draft);
            await page.reload().then(ready);
            assert.deepEqual(await file(), stored.file);
            const shown = await Promise.all(['name', 'backend', 'life'].map(value));
            assert.deepEqual(shown, ['rocket', 'js', life]);
          }
          assert.match(await text('#problem'), /^life must be/);
        },
        { hash: stored.link },
      );
    }
  });

  it('refuses bad files and links, and keeps their text as text', () =>
    withEditor(async ({ page, choose, drop, until, file, picture }) => {
      const markup = '<img src=x id=made>';
      const go = (hash) => page.evaluate((hash) => (location.hash = hash), hash);
      const blank = { emit: { rate: 1 }, life: 1 };
      await choose('start', 'blank');
      const [good, before] = [await file(), await picture()];
      for (const [act, message] of [
        [
          () => drop('a.json', '{\n "version": 1, "lif": 1 }'),
          /a.json: line 2, column 16: .*Did you mean "life"/,
        ],
        [() => drop('b.json', '{ "version": 2 }'), /version 2/],
        [
          () => drop(`${markup}.json`, `{ "version": 1, "${markup}": 1 }`),
          /<img src=x id=made>.json: .*no key "<img/,
        ],
        [() => drop('c.png', GREEN_PNG.subarray(0, 30)), /cannot load the texture "c.png"/],
        [
          () => go(linkTo(JSON.stringify(fileOf({ ...blank, space: markup })))),
          /the link: .* but is "<img/,
        ],
        [() => go(linkTo(JSON.stringify(good)).slice(0, -9)), /damaged, or was cut short/],
        [() => go(linkTo(' '.repeat(2 ** 25))), /at most 16777216 bytes/],
      ]) {
        await act();
        await until('#problem', message);
      }
      assert.deepEqual(await file(), good);
      assert.equal(change(before, await picture()), 0);
      await drop(
        `${markup}.json`,
        Buffer.from(`\uFEFF// Hi\r\n${JSON.stringify(fileOf(blank))}`, 'utf16le'),
      );
      await until('#tree', /^<img src=x id=made>/);
      assert.equal(await page.$('#made'), null);
    }));

  it('copies a program that runs', async () => {
    const contents = await withEditor(async ({ page, choose, drop, click, until }) => {
      const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
      await page.browserContext().overridePermissions(new URL(page.url()).origin, permissions);
      await choose('start', 'blank');
      await drop('green.png', GREEN_PNG);
      await page.waitForSelector('.texture canvas');
      await click('program');
      await until('#notice', /is copied/);
      const copied = await page.evaluate(() => navigator.clipboard.readText());
      await page.browserContext().clearPermissionOverrides();
      return copied;
    });
    const alias = { psystem: fileURLToPath(new URL('../../lib/index.ts', import.meta.url)) };
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: folder },
      alias,
      bundle: true,
      write: false,
    });
    const server = await serve({
      '/index.html': '<!doctype html><body><script src="main.js"></script>',
      '/main.js': outputFiles[0].text,
    });
    await withPage({ url: server.url, viewport: { width: 300, height: 200 } }, async (page) => {
      let frames = 0;
      while (share(await picture(page), isGreen) < 0.005)
        assert.ok(frames++ < 300, 'nothing green');
    }).finally(server.close);
  });
});
