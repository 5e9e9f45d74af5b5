// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { describeLesson, differences, isColoured, near, setAll } from './support/figures.js';
import { withLesson } from './support/lessons.js';

describeLesson('the lesson motion', () => {
  it('Euler is off by a t Δt / 2, the exact step is not, and a closed form has no memory', () =>
    withLesson('motion', async ({ figure }) => {
      const exact = await figure('exact');
      for (const [notch, dt] of [
        [0, 1 / 60],
        [3, 1 / 10],
        [9, 1 / 2],
      ]) {
        await exact.set('dt', notch);
        near(await exact.number('euler'), (9.8 * 2 * dt) / 2, 0.001);
        assert.equal(await exact.number('exact'), 0);
      }
      // In steps of 1/2, Euler's ball tops out at 7.35 and the true one at 4.9, over a throw of 12.
      const picture = await exact.picture();
      const orange = picture.where(([r, , b]) => r > b + 50);
      const blue = picture.where(([r, , b]) => b > r + 50);
      near((blue.top - orange.top) / (blue.width - 16), (7.35 - 4.9) / 12, 0.01);

      const fountain = await figure('fountain');
      const at = async (time) => {
        await fountain.set('time', time);
        return fountain.picture();
      };
      const first = await at(3);
      assert.ok(differences(first, await at(8)) > 1000);
      assert.equal(differences(first, await at(3)), 0);
      assert.equal((await at(11)).where(isColoured).count, 0);

      // Only V t matters to the wave.
      const wave = await figure('wave');
      const still = await wave.picture();
      await setAll(wave, { V: 2, time: 0.5 });
      const moved = await wave.picture();
      near(await wave.number('height'), 0.6 * Math.sin(1.5 * -1), 0.006);
      await setAll(wave, { V: 0.5, time: 2 });
      assert.equal(differences(moved, await wave.picture()), 0);
      assert.ok(differences(moved, still) > 1000);
    }));
});
