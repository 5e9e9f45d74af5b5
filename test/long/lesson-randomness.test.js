// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { check, describeLesson, isOrange, near, overlap, setAll } from './support/figures.js';

describeLesson('the lesson randomness', () => {
  check('randomness', 'seeds', 'one seed gives one firework', async (seeds) => {
    const likeness = async () => overlap(await seeds.picture(0), await seeds.picture(1));
    assert.equal(await seeds.text('same'), '0 of 60');
    assert.ok((await likeness()) < 0.5);
    await seeds.set('seed', 1);
    assert.equal(await seeds.text('same'), '60 of 60');
    assert.ok((await likeness()) > 0.95);
  });

  check('randomness', 'directions', 'only even heights fill a sphere evenly', async (ball) => {
    // The top slice is y > 0.9, the cone of half-angle θ = acos 0.9. Out of a cube of volume 8 it
    // cuts π tan² θ / 3, and of the latitudes it holds θ / π. 0.6 is four standard deviations.
    const angle = Math.acos(0.9);
    near(await ball.number('top'), 5, 0.6);
    await ball.set('normalise', 100);
    near(await ball.number('top'), (100 * Math.PI * Math.tan(angle) ** 2) / 24, 0.6);
    const { width, height } = (await ball.picture()).where(isOrange);
    near(width / height, 1, 0.05);
    await ball.set('way', 'angles');
    near(await ball.number('top'), (100 * angle) / Math.PI, 0.9);
    await ball.set('way', 'even');
    near(await ball.number('top'), 5, 0.6);
    assert.ok((await ball.number('ratio')) <= 1.2);
  });

  check(
    'randomness',
    'repeats',
    'the texture repeats each second, and the hash does not',
    async (sparks) => {
      // 30 a second, for 10 seconds
      const counts = async () => [await sparks.number('alive'), await sparks.number('different')];
      const spokes = await sparks.picture();
      assert.deepEqual(await counts(), [300, 30]);
      await sparks.press('step', 60);
      assert.ok(overlap(spokes, await sparks.picture()) > 0.95);

      await sparks.set('source', 'hash');
      const cloud = await sparks.picture();
      assert.deepEqual(await counts(), [300, 300]);
      await sparks.press('step', 60);
      assert.ok(overlap(cloud, await sparks.picture()) < 0.5);
    },
  );

  check('randomness', 'square', 'a wedge toward a corner holds more points', async (square) => {
    // Of the square's area of 4, a wedge of ±10° takes tan 10° at a side and 1 - tan 35° at a corner.
    // The tolerance is three standard deviations.
    const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
    near(await square.number('side'), (1200 * tan(10)) / 4, 21);
    near(await square.number('corner'), (1200 * (1 - tan(35))) / 4, 27);
    assert.ok((await square.number('corner')) > (await square.number('side')));
  });

  check('randomness', 'slice', 'a height and an angle give x, y and z', async (slice) => {
    for (const [r1, r2, ...expected] of [
      [0.2, 0, 0.8, 0.6, 0],
      [0.9, 0.25, 0, -0.8, 0.6],
      [0.5, 0.5, -1, 0, 0],
    ]) {
      await setAll(slice, { r1, r2 });
      assert.deepEqual(await Promise.all(['x', 'y', 'z'].map(slice.number)), expected);
    }
  });
});
