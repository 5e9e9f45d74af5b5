// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { check, describeLesson, near, numbers, setAll } from './support/figures.js';
import { withLesson } from './support/lessons.js';

describeLesson('the lesson life', () => {
  it('a step adds v / 60, the box respawns or kills, and the list settles at rate × life', () =>
    withLesson('life', async ({ figure }) => {
      const flakes = await figure('flakes');
      const read = async () => (await flakes.rows()).map((row) => numbers(row.slice(1, 5)));
      const before = await read();
      await flakes.press('step', 6);
      (await read()).forEach(([x, y, , , age], i) => {
        const [x0, y0, vx, vy, age0] = before[i];
        near(x, x0 + vx / 10, 0.011);
        near(y, y0 + vy / 10, 0.011);
        near(age, age0 + 0.1, 0.011);
      });

      await flakes.press('exit');
      const exitTimes = before.map(([x, y, vx, vy]) => Math.min((x + 10) / -vx, (y + 10) / -vy));
      const [, y, , , age] = (await read())[exitTimes.indexOf(Math.min(...exitTimes))];
      assert.deepEqual([y, age], [10, 0]);

      await flakes.set('rule', 'die');
      await flakes.press('exit', 6);
      const states = [await flakes.text('dead'), await flakes.text('empty')];
      assert.deepEqual(states, ['true', 'false']);
      assert.equal((await flakes.picture()).where(([red]) => red > 128).count, 0);

      const sparkler = await figure('sparkler');
      near(await sparkler.number('listed'), 300 * 6, 1);
      await setAll(sparkler, { remove: true, life: 1 });
      await sparkler.press('step', 120);
      near(await sparkler.number('listed'), 300 * 1, 6);
    }));

  check('life', 'step', 'a step of half a second adds half the velocity', async (one) => {
    assert.equal(await one.text('position'), '(4, 7)');
    await one.press('step');
    assert.equal(await one.text('position'), '(5.5, 6)');
  });

  check('life', 'sparkler', 'emit removes the dead by itself', async (sparkler) => {
    await setAll(sparkler, { emit: true, life: 1 });
    await sparkler.press('step', 120);
    near(await sparkler.number('listed'), 300 * 1, 6);
  });
});
