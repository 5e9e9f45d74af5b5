// Lessons 6 to 9.
import assert from 'node:assert/strict';
import { withLesson } from './support/lessons.js';
import { buildSite } from '../browser/support/site.js';

function near(found, expected, tolerance) {
  assert.ok(Math.abs(found - expected) <= tolerance, `Expected ${expected}, but found ${found}`);
}

/** Brighter than the night sky and the grid. */
const isLit = (pixel) => Math.max(...pixel) > 90;
const isOrange = ([r, , b]) => r > b + 30;

/** Of the pixels that are lit in either picture, the share that is lit in both. */
function overlap(a, b) {
  let [both, either] = [0, 0];
  for (let y = 0; y < Math.min(a.height, b.height); y++) {
    for (let x = 0; x < Math.min(a.width, b.width); x++) {
      const [first, second] = [isLit(a.at(x, y)), isLit(b.at(x, y))];
      both += first && second;
      either += first || second;
    }
  }
  return both / either;
}

/** One test with one figure, which starts paused. */
function check(lesson, id, title, use) {
  it(title, () => withLesson(lesson, async ({ figure, page }) => use(await figure(id), page)));
}

describe('The later lessons', () => {
  before(async function () {
    this.timeout(600000);
    await buildSite();
  });

  for (const lesson of ['randomness', 'emission', 'billboards', 'gpu']) {
    it(`${lesson} fits a phone, quotes its source, and steps`, () =>
      withLesson(
        lesson,
        async ({ figure, page }) => {
          const first = await figure(await page.$eval('figure', ({ id }) => id));
          const before = await first.picture();
          await first.press('step', 6);
          assert.ok(overlap(before, await first.picture()) < 0.9);
          assert.equal(await page.$eval('html', (all) => all.scrollWidth - all.clientWidth), 0);
          assert.equal(await page.$('[data-source]:not(:has(code))'), null);
        },
        { width: 375 },
      ));
  }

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

  check(
    'emission',
    'rates',
    "the book's emitter depends on the frame rate, and ours does not",
    async (jets) => {
      for (const [emitter, rate, ...expected] of [
        ['book', 200, 30, 60, 144],
        ['book', 100, 30, 60, 72],
        ['book', 50, 30, 30, 48],
        ['ours', 50, 50, 50, 50],
        ['ours', 200, 200, 200, 200],
      ]) {
        await jets.set('emitter', emitter);
        await jets.set('rate', rate);
        const alive = await Promise.all([30, 60, 144].map((hz) => jets.number(`hz${hz}`)));
        assert.deepEqual(alive, expected, `${emitter} at ${rate}`);
      }
    },
  );

  check(
    'emission',
    'timeline',
    'births fall on frames, or at their own moments',
    async (line, page) => {
      await line.set('rate', 150);
      await line.set('hz', 30);
      const places = await page.$$eval('#timeline circle', (dots) =>
        dots.map((dot) => dot.cx.baseVal.value),
      );
      // In 0.2 s there are 6 frames, and 30 births are due.
      const rows = [places.slice(0, 6), places.slice(6, 36), places.slice(36)];
      assert.deepEqual(
        rows.map((row) => new Set(row).size),
        [6, 6, 30],
      );
      const frame = rows[0][1] - rows[0][0];
      rows[2].slice(1).forEach((x, i) => near(x - rows[2][i], frame / 5, 0.5));
    },
  );

  check(
    'emission',
    'moving',
    'a moving emitter leaves gaps of a frame, or of a birth',
    async (trail) => {
      for (const [speed, hz] of [
        [9, 20],
        [3, 60],
      ]) {
        await trail.set('speed', speed);
        await trail.set('hz', hz);
        // One frame's chord of the unit circle, which 600 / hz births share.
        const chord = 2 * Math.sin(speed / hz / 2);
        near(await trail.number('heaps'), chord, 0.002);
        near(await trail.number('spread'), (chord * hz) / 600, 0.002);
      }
    },
  );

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
});
