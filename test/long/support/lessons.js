// Opens a lesson of the built site, and works its figures as a reader would.
//
//     await withLesson('motion', async ({ figure }) => {
//       const euler = await figure('euler');
//       await euler.set('dt', 0.5);
//       assert.equal(await euler.number('error'), 4.9);
//     });
import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { withPage } from '../../browser/harness.js';
import { buildSite } from '../../browser/support/site.js';

/** Waits until all that was asked for has been drawn. */
export function frames(page, count = 2) {
  return page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);
}

/** A screenshot: `at(x, y)` is [r, g, b], and `where(test)` is the box around matching pixels. */
function readPicture(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  const at = (x, y) => {
    const start = 4 * (Math.floor(y) * width + Math.floor(x));
    return [data[start], data[start + 1], data[start + 2]];
  };
  function where(test) {
    let [count, left, top, right, bottom] = [0, width, height, 0, 0];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (!test(at(x, y))) continue;
        count++;
        [left, right] = [Math.min(left, x), Math.max(right, x + 1)];
        [top, bottom] = [Math.min(top, y), Math.max(bottom, y + 1)];
      }
    }
    return { count, left, top, width: count && right - left, height: count && bottom - top };
  }
  return { width, height, data, at, where };
}

async function openFigure(page, id) {
  const find = async (selector) =>
    (await page.$(`#${id} ${selector}`)) ?? assert.fail(`#${id} has no ${selector}`);
  await (await find('form')).evaluate((form) => form.scrollIntoView({ block: 'center' }));
  await frames(page, 3);
  const text = async (name) =>
    (await find(`[data-readout="${name}"]`)).evaluate((cell) => cell.textContent);

  return {
    find,
    /** What a readout says. */
    text,
    /** The first number in a readout. */
    async number(name) {
      const plain = (await text(name)).replaceAll(',', '').replaceAll('−', '-');
      return Number(plain.match(/-?\d+(\.\d+)?(e[-+]?\d+)?/)?.[0]);
    },
    /** Sets a slider to a number, a toggle to true or false, or a choice to one of its values. */
    async set(name, value) {
      const radio = await page.$(`#${id} [type="radio"][name="${name}"][value="${value}"]`);
      const input = radio ?? (await find(`input[name="${name}"]:not([type="radio"])`));
      await input.evaluate((input, value) => {
        if (input.type === 'range') {
          input.value = value;
          input.dispatchEvent(new Event('input', { bubbles: true }));
        } else if (input.type === 'radio' || input.checked !== value) input.click();
      }, value);
      await frames(page);
    },
    /** Presses a button: 'play', 'step', or one of the figure's own. */
    async press(name, times = 1) {
      const button = await find(`button[name="${name}"]`);
      await button.evaluate((button, left) => {
        while (left-- > 0) button.click();
      }, times);
      await frames(page);
    },
    /** The cells of its table, row by row. */
    rows: () =>
      page.$$eval(`#${id} tbody tr`, (rows) =>
        rows.map(({ cells }) => [...cells].map((cell) => cell.textContent)),
      ),
    /** What one of its canvases shows, without the overlay. */
    async picture(index = 0) {
      const canvas = (await page.$$(`#${id} canvas`))[index];
      const showOverlay = (canvas, shown) => (canvas.nextSibling.style.opacity = shown);
      await canvas.evaluate(showOverlay, 0);
      const bytes = await canvas.screenshot({ captureBeyondViewport: false });
      await canvas.evaluate(showOverlay, 1);
      return readPicture(bytes);
    },
  };
}

/**
 * Gives `use` a lesson's `page`, and `figure(id)`, which scrolls to a figure. The figures start
 * paused unless `query` is ''. It fails on a console error, and on an error shown in a figure.
 */
export async function withLesson(folder, use, options = {}) {
  const { query = '?paused', width = 1100, prepare, mayComplain = false } = options;
  const url = `${(await buildSite()).url}lessons/${folder}/index.html${query}`;
  async function prepareAll(page) {
    // tsx wraps each named function in a call to __name, which then travels with it to the page.
    await page.evaluateOnNewDocument('globalThis.__name = (named) => named');
    await prepare?.(page);
  }
  return withPage({ url, viewport: { width, height: 800 }, prepare: prepareAll }, async (page) => {
    await frames(page, 3);
    const complaints = () => page.$$eval('.alert', (all) => all.map((a) => a.textContent).join(''));
    if (!mayComplain) assert.equal(await complaints(), '');
    const result = await use({ page, figure: (id) => openFigure(page, id) });
    if (!mayComplain) assert.equal(await complaints(), '');
    return result;
  });
}
