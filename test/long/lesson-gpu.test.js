// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { buildSite } from '../browser/support/site.js';
import { check, describeLesson, near, overlap } from './support/figures.js';

describeLesson('the lesson gpu', () => {
  check('gpu', 'upload', 'the GPU draws the same picture with no upload', async (wind, page) => {
    for (const count of [10000, 5000]) {
      await wind.set('count', count);
      // Four floats a particle, in whole rows of a texture.
      near(await wind.number('frame'), (16 * count) / 1000, 20);
    }
    const onCpu = await wind.picture();
    await wind.set('backend', 'gpu');
    assert.equal(await wind.text('runs'), 'the GPU');
    assert.equal(await wind.number('frame'), 0);
    assert.ok(overlap(onCpu, await wind.picture()) > 0.9);
    const link = await page.$eval('#benchmark', ({ href }) => href);
    assert.equal(link, `${(await buildSite()).url}bench/index.html`);
  });

  check('gpu', 'swap', 'each pass reads one buffer and writes the other', async (buffers) => {
    const read = async () => {
      const rows = (await buffers.rows()).map((row) => row.map(Number));
      return [rows.slice(0, 6), rows.slice(6)];
    };
    assert.equal(await buffers.text('runs'), 'the GPU');
    for (const [from, to] of [
      [1, 0],
      [0, 1],
    ]) {
      const before = await read();
      await buffers.press('step');
      const after = await read();
      assert.deepEqual(after[from], before[from]);
      after[from].forEach(([, y, vy, age], i) => {
        // y' = y + v dt - g dt² / 2, to the table's two places
        const expected = [i, y + 0.05 * vy - 0.0125, vy - 0.5, age + 0.05];
        expected.forEach((value, column) => near(after[to][i][column], value, 0.011));
      });
    }
  });

  check('gpu', 'code', 'the stiffness turns up in both languages', async (code, page) => {
    await code.set('k', 7.5);
    for (const [language, word] of Object.entries({ js: 'const', glsl: 'float' })) {
      const lines = () =>
        page.$eval(`#${language} code`, (all) => all.textContent.split('\n').length);
      await code.set('whole', false);
      assert.equal(await lines(), 3);
      await code.set('whole', true);
      assert.ok((await lines()) > 20);
      const text = await page.$eval(`#${language} code`, (listing) => listing.textContent);
      assert.equal(text.match(new RegExp(`${word} spring.* \\* \\(-7\\.5\\);`, 'g')).length, 3);
    }
  });

  check(
    'gpu',
    'twins',
    'twins stay together in an orbit, and part in chaos',
    async (twins, page) => {
      // Panes of whole pixels, so that the browser stretches neither picture.
      await page.addStyleTag({ content: '#twins .pane { flex: 0 0 280px !important }' });
      await twins.press('skip');
      assert.equal(await twins.number('time'), 8);
      assert.equal(await twins.text('runs'), 'the GPU');
      assert.ok((await twins.number('distance')) < 1e-3);
      assert.ok(overlap(await twins.picture(0), await twins.picture(1)) > 0.9);

      // JavaScript works in doubles, so it differs from the GPU whatever the driver.
      await twins.set('cpu', 'js');
      await twins.set('motion', 'chaos');
      await twins.press('skip', 3);
      assert.ok((await twins.number('distance')) > 0.1);
    },
  );

  check('gpu', 'layout', 'a particle takes eight floats', async (buffer) => {
    await buffer.set('particle', 3);
    assert.equal(await buffer.text('bytes'), '96 to 127');
  });
});
