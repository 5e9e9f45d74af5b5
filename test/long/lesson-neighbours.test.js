// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { checkOnPhone, describeLesson, near } from './support/figures.js';

describeLesson('the lesson neighbours', () => {
  checkOnPhone(
    'neighbours',
    'boids',
    'birds flock, and the grid misses none',
    async ({ figure }) => {
      // The one bird that is too near lies along (2, 1).
      const rules = await figure('rules');
      await rules.set('rule', 'separation');
      assert.equal(await rules.text('sum'), '(-0.89, -0.45)');

      const flock = await figure('flock');
      for (const isAligning of [true, false]) {
        await flock.set('alignment', isAligning);
        await flock.press('scatter');
        await flock.press('step', 480);
        assert.equal((await flock.number('order')) > 0.5, isAligning);
      }

      const found = {};
      for (const id of ['everyone', 'grid']) {
        const search = await figure(id);
        found[id] = [];
        for (const x of [-2.05, 0, 2.95]) {
          await search.set('x', x);
          found[id].push(await search.number('seen'));
          assert.equal((await search.number('measured')) < 40, id === 'grid');
        }
      }
      assert.deepEqual(found.grid, found.everyone);

      // 2,000 birds × 9 cells × 2 birds / 2, less a little at the edges
      const cost = await figure('cost');
      assert.equal(await cost.number('all'), (2000 * 1999) / 2);
      near(await cost.number('grid'), 18000, 1200);
    },
  );
});
