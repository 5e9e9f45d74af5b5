// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { check, describeLesson, isColoured, near, setAll } from './support/figures.js';
import { frames, withLesson } from './support/lessons.js';

describeLesson('the lesson point-sprites', () => {
  it('a sprite covers h size / √(A + B d + C d²) pixels, within min and max', () =>
    withLesson('point-sprites', async ({ page, figure }) => {
      const ring = await figure('ring');
      await setAll(ring, { size: 10, picture: false });
      near((await ring.picture()).where(isColoured).count, 20 * 10 * 10, 20 * 45); // edges are smoothed

      // Drag the sprite of the side view past the far end.
      const away = await figure('away');
      const side = await (await away.find('.pane > .sketch')).boundingBox();
      await page.mouse.move(side.x + side.width / 4, side.y + 50);
      await page.mouse.down();
      await page.mouse.move(side.x + side.width, side.y + 50);
      await page.mouse.up();
      await frames(page);
      const far = await away.picture();
      near(far.where(isColoured).width, (far.height * 0.6) / 10, 2);

      const falloff = await figure('falloff');
      for (const values of [
        { distance: 4, A: 0, B: 0, C: 1, min: 0, max: 200 },
        { distance: 8, A: 0, B: 2, C: 0, min: 0, max: 200 },
        { distance: 3, A: 4, B: 1, C: 2, min: 0, max: 200 },
        { distance: 9, A: 0, B: 0, C: 1, min: 50, max: 200 },
        { distance: 2, A: 0, B: 0, C: 0, min: 0, max: 70 },
      ]) {
        await setAll(falloff, values);
        const { distance: d, A, B, C, min, max } = values;
        const picture = await falloff.picture();
        const free = (picture.height * 0.6) / Math.sqrt(A + B * d + C * d * d);
        const pixels = Math.min(Math.max(free, min), max);
        near(picture.where(isColoured).width, pixels, 2);
        near(await falloff.number('pixels'), pixels, 1);
      }
    }));

  check('point-sprites', 'one', 'a vertex covers a square, and its texture a disc', async (one) => {
    const area = async () => (await one.picture()).where(isColoured).count;
    assert.equal(await area(), 1);
    await one.set('size', 100);
    assert.equal(await area(), 100 * 100);
    await one.set('texture', true);
    near(await area(), Math.PI * 50 * 50, 200);
  });

  check(
    'point-sprites',
    'zoom',
    'a sprite follows the field of view only with worldSize',
    async (zoom) => {
      const width = async (pane) => (await zoom.picture(pane)).where(isColoured).width;
      // 30 / (2 tan(θ / 2))
      for (const [fov, real] of [
        [90, 15],
        [45, 36.2],
        [22.5, 75.4],
      ]) {
        await setAll(zoom, { fov, worldSize: false });
        near(await width(0), 30, 1);
        near(await width(1), real, 1.5);
        near(await zoom.number('square'), real, 0.5);
        await zoom.set('worldSize', true);
        near(await width(0), real, 1.5);
      }
    },
  );
});
