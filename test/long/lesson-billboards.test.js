// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { check, describeLesson, isLit, isOrange, near } from './support/figures.js';

describeLesson('the lesson billboards', () => {
  check(
    'billboards',
    'looks',
    'each look draws, and a streak grows with the shutter',
    async (fountain) => {
      const lit = async () => (await fountain.picture()).where(isLit).count;
      // 90 a second for 2 seconds. A ring has 16 × 8 vertices.
      for (const [look, each] of Object.entries({ point: 1, billboard: 4, mesh: 128, streak: 4 })) {
        await fountain.set('look', look);
        assert.equal(await fountain.number('vertices'), 180 * each);
        assert.ok((await lit()) > 1000, look);
      }
      await fountain.set('shutter', 0.02);
      const short = await lit();
      await fountain.set('shutter', 0.04);
      near((await lit()) / short, 2, 0.25);
    },
  );

  check(
    'billboards',
    'limits',
    'a point stops at the cap, and a billboard does not',
    async (card) => {
      await card.set('distance', 2);
      const [point, quad] = [await card.picture(0), await card.picture(1)];
      // pixels = h size / d, and turning keeps the area
      const pixels = (point.height * 0.8) / 2;
      near(point.where(isOrange).width, 64, 1);
      near(Math.sqrt(quad.where(isOrange).count), pixels, 2);
      await card.set('capped', false);
      near((await card.picture(0)).where(isOrange).width, pixels, 1);
    },
  );

  check(
    'billboards',
    'basis',
    'a billboard turns to the eye, and not to the second camera',
    async (cards) => {
      const area = async (view) => (await cards.picture(view)).where(isOrange).count;
      await cards.set('above', 0);
      await cards.set('around', 90);
      assert.ok((await area(0)) < 300, 'Fixed cards are seen edge on');
      const fixed = await area(1);

      await cards.set('facing', 'eye');
      assert.equal(await cards.text('look'), '(1.00, 0.00, 0.00)');
      assert.equal(await cards.text('right'), '(0.00, 0.00, -1.00)');
      assert.equal(await cards.text('up'), '(0.00, 1.00, 0.00)');
      // The nearest card, of side 1.2 at 4 - 1.6, hides the others: pixels = h side / (2 d tan 30°)
      const view = await cards.picture(0);
      const pixels = (view.height * 1.2) / (2 * 2.4 * Math.tan(Math.PI / 6));
      near(view.where(isOrange).width, pixels, 2);
      assert.ok((await area(1)) < fixed / 2, 'The second camera sees them nearly edge on');

      await cards.set('above', 90);
      assert.ok((await area(0)) > 10000, 'They still show from straight above');
    },
  );

  check('billboards', 'spin', 'the picture of a point turns, and keeps its area', async (point) => {
    for (const [rotation, width] of [
      [0, 100],
      [45, 100 * Math.SQRT2],
    ]) {
      await point.set('rotation', rotation);
      const picture = (await point.picture()).where(isOrange);
      near(picture.width, width, 3);
      near(Math.sqrt(picture.count), 100, 1.5);
      near(await point.number('square'), width, 0.5);
    }
  });

  check(
    'billboards',
    'facing',
    'a quad vanishes from the side, unless it faces the eye',
    async (quad) => {
      const area = async () => (await quad.picture()).where(isOrange).count;
      await quad.set('around', 90);
      assert.ok((await area()) < 100);
      await quad.set('facing', 'eye');
      // pixels = h side / (2 d tan 30°)
      const { height } = await quad.picture();
      near(Math.sqrt(await area()), (height * 1.2) / (2 * 4 * Math.tan(Math.PI / 6)), 2);
    },
  );
});
