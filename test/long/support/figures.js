// What the tests of the lessons' figures share.
import assert from 'node:assert/strict';
import { buildSite } from '../../browser/support/site.js';
import { withLesson } from './lessons.js';

/** `describe`, once the site is built. */
export function describeLesson(title, tests) {
  describe(title, () => {
    before(function () {
      this.timeout(600000);
      return buildSite();
    });
    tests();
  });
}

export function near(actual, expected, within) {
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected} ± ${within}`);
}

export async function setAll(figure, values) {
  for (const [name, value] of Object.entries(values)) await figure.set(name, value);
}

/** Grids, backgrounds and particles that are not yet drawn are all close to grey. */
export const isColoured = (rgb) => Math.max(...rgb) - Math.min(...rgb) > 40;
export const numbers = (cells) => cells.join().replaceAll('−', '-').split(',').map(Number);

/** How many pixels differ by more than rounding. */
export function differences(a, b) {
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if ([0, 1, 2].some((c) => Math.abs(a.data[at + c] - b.data[at + c]) > 6)) count++;
  }
  return count;
}

/** Brighter than the night sky and the grid. */
export const isLit = (pixel) => Math.max(...pixel) > 90;
export const isOrange = ([r, , b]) => r > b + 30;

/** Of the pixels that are lit in either picture, the share that is lit in both. */
export function overlap(a, b) {
  let [both, either] = [0, 0];
  for (let y = 0; y < Math.min(a.height, b.height); y++) {
    for (let x = 0; x < Math.min(a.width, b.width); x++) {
      const [first, second] = [isLit(a.at(x, y)), isLit(b.at(x, y))];
      both += first && second;
      either += first || second;
    }
  }
  return both / either;
}

/** One test with one figure, which starts paused. */
export function check(lesson, id, title, use) {
  it(title, () => withLesson(lesson, async ({ figure, page }) => use(await figure(id), page)));
}

/** One test with a whole lesson, on a phone, where it must fit and end in its exercise. */
export function checkOnPhone(folder, exercise, title, use) {
  it(title, () =>
    withLesson(
      folder,
      async (opened) => {
        const { page } = opened;
        assert.equal(await page.$eval('html', (all) => all.scrollWidth - all.clientWidth), 0);
        assert.equal(await page.$('[data-source]:not(:has(code))'), null);
        const href = await page.$eval('.coding .button', (link) => link.getAttribute('href'));
        assert.equal(href, `../../playground/index.html#${exercise}`);
        await use(opened);
      },
      { width: 375 },
    ),
  );
}
