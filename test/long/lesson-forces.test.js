// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { checkOnPhone, describeLesson, near } from './support/figures.js';

describeLesson('the lesson forces', () => {
  checkOnPhone('forces', 'masses', 'the figures follow the equations', async ({ figure }) => {
    // a = 30 (1 - 1 / 2) (0.8, 0.6)
    assert.equal(await (await figure('push')).text('a'), '(12.0, 9.0)');

    for (const id of ['rain', 'described']) {
      // The repeller is just above the middle, so the middle is dry and the sides are not.
      const { at, width, height } = await (await figure(id)).picture();
      const wet = (x) =>
        Array.from({ length: 900 }, (_, i) => at(x - 15 + (i % 30), height / 2 + i / 30)).filter(
          (pixel) => Math.max(...pixel) > 120,
        ).length;
      assert.equal(wet(width / 2), 0);
      assert.ok(wet(30) > 50, id);
    }

    // Each of 21 steps multiplies the energy by 1 + k dt².
    const phase = await figure('phase');
    near(await phase.number('explicit'), 1.09 ** 21, 0.01);
    near(await phase.number('semi'), 1, 0.18);

    // Semi-implicit Euler swings as far as 1 / √(1 - k dt² / 4).
    const limit = await figure('limit');
    await limit.set('k', 395);
    near(await limit.number('widest'), Math.sqrt(80), 0.1);
    await limit.set('k', 405);
    assert.ok((await limit.number('widest')) > 1000);

    // A chain needs k dt² < 1: k < 3,600 with one step a frame, and k < 14,400 with two.
    const rope = await figure('rope');
    for (const [k, substeps, state] of [
      [3000, 1, 'holds'],
      [4000, 1, 'has blown up'],
      [10000, 2, 'holds'],
    ]) {
      await rope.set('k', k);
      await rope.set('substeps', substeps);
      await rope.press('step', 120);
      assert.equal(await rope.text('state'), state);
    }
  });
});
