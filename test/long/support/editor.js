// Works the editor as a user does.
import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { withPage } from '../../browser/harness.js';
import { waitFrames } from '../../browser/support/demos.js';
import { buildSite } from '../../browser/support/site.js';

const named = (name) => `[name="${name}"]`;

function handsOn(page) {
  const text = (selector) => page.$eval(selector, (element) => element.textContent);
  const editor = {
    page,
    text,
    ready: () => page.waitForSelector('.status-bar span'),
    find: (name) => page.$(named(name)),
    value: (name) => page.$eval(named(name), (input) => input.value),
    focused: () => page.evaluate(() => document.activeElement.name),
    async click(name) {
      await page.$eval(named(name), (control) =>
        control.closest('details')?.setAttribute('open', ''),
      );
      await page.click(named(name));
    },
    choose: (name, value) => page.select(named(name), value),
    async until(selector, pattern) {
      const matches = (selector, source) =>
        new RegExp(source).test(document.querySelector(selector)?.textContent);
      await page
        .waitForFunction(matches, { polling: 50 }, selector, pattern.source)
        .catch(async () => assert.match(await text(selector), pattern));
    },
    async type(name, value) {
      await page.$eval(named(name), (input) => {
        input.closest('details')?.setAttribute('open', '');
        input.focus();
        input.select();
      });
      await page.keyboard.type(`${value}\n`);
    },
    async chord(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.reverse()) await page.keyboard.up(key);
    },
    /** For the controls that a headless browser has no pointer for. */
    slide: (name, value) =>
      page.$eval(
        named(name),
        (input, value) => {
          input.value = value;
          for (const type of ['input', 'change'])
            input.dispatchEvent(new Event(type, { bubbles: true }));
        },
        value,
      ),
    drop: (name, bytes) => editor.dropAll({ [name]: bytes }),
    dropAll: (files) =>
      page.evaluate(
        (files) => {
          const dataTransfer = new DataTransfer();
          for (const [name, bytes] of files)
            dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        },
        Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]),
      ),
    async open(name, description) {
      await editor.drop(`${name}.json`, JSON.stringify({ version: 1, ...description }));
      await editor.until('#tree', new RegExp(`^${name}`));
    },
    async code(tab) {
      await page.$eval(named(`show:${tab}`), (tab) => tab.ariaPressed === 'true' || tab.click());
      const code = await text('#code');
      await page.$eval(named(`show:${tab}`), (tab) => tab.click());
      return code;
    },
    file: async () => JSON.parse(await editor.code('File')),
    /** The RGBA bytes of the preview, without the messages that lie over it. */
    async picture() {
      await waitFrames(page);
      const style = await page.addStyleTag({ content: '.messages { display: none }' });
      const shot = await (await page.$('.picture')).screenshot();
      await style.evaluate((element) => element.remove());
      return PNG.sync.read(Buffer.from(shot)).data;
    },
  };
  return editor;
}

/** Opens the editor, paused, in a browser that has no draft. */
export async function withEditor(use, { hash = '', width = 900, motion = 'reduce' } = {}) {
  const site = (await buildSite()).url;
  async function prepare(page) {
    page.setDefaultTimeout(60000);
    const client = await page.createCDPSession();
    const { origin } = new URL(site);
    await client.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: motion }]);
  }
  const url = `${site}editor/index.html${hash}`;
  return withPage({ url, viewport: { width, height: 640 }, prepare }, async (page) => {
    const editor = handsOn(page);
    await editor.ready();
    return use(editor);
  });
}
