// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { check, describeLesson, differences, near, numbers, setAll } from './support/figures.js';
import { withLesson } from './support/lessons.js';

describeLesson('the lesson blending', () => {
  it('each mode follows its equation, and order matters only where it should', () =>
    withLesson('blending', async ({ figure }) => {
      const plume = await figure('plume');
      await plume.set('sky', 100);
      const sky = await plume.picture();
      const foot = (quarter) => sky.at(((quarter + 0.5) * sky.width) / 4, 0.75 * sky.height);
      // Against white, the additive plume is the one that cannot be seen.
      const seen = [0, 1, 2, 3].map((quarter) => Math.min(...foot(quarter)) < 255);
      assert.deepEqual(seen, [true, true, false, true]);

      const discs = await figure('discs');
      const rules = {
        alpha: (s, c) => 0.7 * s + 0.3 * c,
        additive: (s, c) => s + 0.3 * c,
        subtract: (s, c) => s - 0.3 * c,
      };
      for (const [blend, rule] of Object.entries(rules)) {
        for (const reversed of [false, true]) {
          await setAll(discs, { alpha: 0.3, blend, reversed });
          const picture = await discs.picture();
          const shown = numbers((await discs.rows())[3].slice(1));
          picture.at(picture.width / 2, picture.height / 2).forEach((byte, channel) => {
            const order = reversed ? [2, 1, 0] : [0, 1, 2];
            const expected = order.reduce((s, disc) => rule(s, +(disc === channel)), 0.4);
            near(byte / 255, expected, 0.01);
            near(shown[channel], expected, 0.015);
          });
        }
      }

      const depth = await figure('depth');
      const draw = async (blend, write, order) => {
        await setAll(depth, { blend, write, order });
        return depth.picture();
      };
      const right = await draw('alpha', false, 'far');
      assert.equal(differences(right, await draw('alpha', true, 'far')), 0);
      assert.ok(differences(right, await draw('alpha', true, 'list')) > 2000);
      assert.ok(differences(right, await draw('alpha', false, 'near')) > 2000);
      const added = await draw('additive', false, 'far');
      assert.equal(differences(added, await draw('additive', false, 'near')), 0);
    }));

  check(
    'blending',
    'disc',
    'one sprite of half alpha gives the mean of it and the sky',
    async (disc) => {
      const shown = numbers((await disc.rows())[1].slice(1));
      [1, 0.5, 0].forEach((channel, i) => near(shown[i], (channel + 0.4) / 2, 0.011));
    },
  );

  check('blending', 'bite', 'a rim that writes depth hides the sprite behind it', async (pair) => {
    const blue = async () => (await pair.picture()).where(([r, , b]) => b > r + 100).count;
    const bitten = await blue();
    await pair.set('write', false);
    assert.ok((await blue()) > 1.2 * bitten);
  });
});
