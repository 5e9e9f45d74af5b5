import assert from 'node:assert/strict';
import fc from 'fast-check';
import { serializeEffect } from '../../lib/index.js';
import { change, share } from '../browser/support/demos.js';
import { buildSite } from '../browser/support/site.js';
import { anyDescription, FUNCTIONS } from '../support/any-description.js';
import { withEditor } from './support/editor.js';

const square = (color, x) => ({
  emit: { bursts: [{ count: 1 }] },
  life: 9,
  position: { type: 'point', value: [x, 0, 0] },
  draw: { type: 'billboard', size: 1, texture: 'square', color },
});
const [RED, GREEN] = [square([1, 0, 0, 1], -1), square([0, 1, 0, 1], 1)];
const isRed = (r, g, b) => r > 200 && g < 50 && b < 50;
const isGreen = (r, g, b) => g > 200 && r < 50 && b < 50;

describe('The editor, with layers and parameters,', () => {
  before(async function () {
    this.timeout(600000);
    await buildSite();
  });

  it('hides, reorders, duplicates and removes layers', () =>
    withEditor(async ({ open, click, file, picture }) => {
      const seen = async () => {
        const pixels = await picture();
        return [isRed, isGreen].map((is) => share(pixels, is) > 0.01);
      };
      await open('two', { ...RED, layers: [GREEN] });
      assert.deepEqual(await seen(), [true, true]);
      await click('shown:');
      await click('move-down');
      assert.deepEqual(await file(), { version: 1, ...GREEN, layers: [RED] });
      assert.deepEqual(await seen(), [false, true]);
      for (const name of ['shown:layers.0', 'duplicate', 'member:', 'remove']) await click(name);
      assert.deepEqual(await file(), { version: 1, ...RED, layers: [RED] });
      assert.deepEqual(await seen(), [true, false]);
    }));

  it('takes both what was typed and the click that ends the typing', () =>
    withEditor(async ({ page, open, find, click, file }) => {
      await open('one', RED);
      await (await find('life')).evaluate((box) => (box.focus(), box.select()));
      await page.keyboard.type('3');
      await click('duplicate');
      const edited = { ...RED, life: 3 };
      assert.deepEqual(await file(), { version: 1, ...edited, layers: [edited] });
    }));

  it('binds a value to a parameter, and moves that without starting again', () =>
    withEditor(async ({ open, choose, click, type, slide, file, picture, text }) => {
      await open('one', RED);
      await choose('draw.color:bind', 'new');
      await choose('position.value:bind', 'new');
      await type('parameters.color:name', 'tint');
      // A particle that is born already stays where it is. A new start would move it.
      const before = await picture();
      await type('parameters.value.0', 0);
      assert.equal(change(before, await picture()), 0);
      await slide('parameters.tint', '#00ff00');
      assert.ok(share(await picture(), isGreen) > 0.01);
      await choose('backend', 'js');
      assert.ok(share(await picture(), isGreen) > 0.01);
      await type('parameters.tint:name', 'value');
      assert.match(await text('#problem'), /"value" already/);
      await click('parameters.value:remove');
      assert.deepEqual(await file(), {
        version: 1,
        ...square({ parameter: 'tint' }, 0),
        parameters: { tint: [0, 1, 0, 1] },
      });
    }));

  it('takes short times and degrees, supplies a duration, and steps in slow motion', () =>
    withEditor(async ({ page, choose, click, type, slide, file, until, value }) => {
      await choose('start', 'blankBurst');
      await type('life', 0.07);
      await page.keyboard.press('ArrowUp');
      await choose('velocity.type', 'cone');
      await type('velocity.angle', 180);
      await click('transform:on');
      await type('transform.rotation.2', 90);
      await click('emit.loop');
      const { life, emit, velocity, transform } = await file();
      assert.deepEqual([life, emit.duration, velocity.angle], [0.08, 1, Math.PI]);
      assert.deepEqual(transform.rotation, [0, 0, 0.70710678, 0.70710678]);
      assert.deepEqual(
        [await value('velocity.angle'), await value('transform.rotation.2')],
        ['180', '90'],
      );
      await choose('slow-motion', '0.1');
      await slide('timeline', 0);
      await page.$eval('.step', (step) => Array.from({ length: 6 }, () => step.click()));
      await until('#clock', /^0.010 s/);
    }));

  it('has a control for each value of any file, and loses none', () =>
    withEditor(async ({ page, open, file, text }) => {
      const files = fc
        .sample(anyDescription, { seed: 5, numRuns: 60 })
        .map((description) => serializeEffect(description, FUNCTIONS))
        .filter((one) => !one.includes('"function"'))
        .slice(0, 6);
      assert.equal(files.length, 6);
      for (const [i, given] of files
        .map((one) => JSON.parse(one, (_, x) => (x === 0 ? 0 : x)))
        .entries()) {
        await open(`file${i}-`, given);
        const names = await page.evaluate(() =>
          [...document.querySelectorAll('#tree button')].flatMap(({ name }) => {
            document.querySelector(`[name="${name}"]`).click();
            return [...document.querySelectorAll('.side [name]')].map(
              (one) => one.name.split(':')[0],
            );
          }),
        );
        // Lists of numbers, curves, pictures and bindings have one control for all that they hold.
        const keysOf = (value, path) =>
          Object.entries(value).flatMap(([key, part]) => {
            const isWhole =
              typeof part !== 'object' ||
              part.parameter ||
              typeof part[0] === 'number' ||
              /^(overLife|rateOverTime|texture)$/.test(key);
            return isWhole ? [path + key] : keysOf(part, `${path}${key}.`);
          });
        const lacking = keysOf(given, '')
          .map((key) => key.replace(/\.(min|max|smooth|together|perChannel|clampKeys)$/, ''))
          .filter(
            (key) => key !== 'version' && !names.some((name) => `${name}.`.startsWith(`${key}.`)),
          );
        assert.deepEqual([lacking, await text('#problem'), await file()], [[], '', given]);
      }
    }));
});
