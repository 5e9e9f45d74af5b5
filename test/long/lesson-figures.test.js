// The figures of the first five lessons, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { frames, withLesson } from './support/lessons.js';
import { buildSite } from '../browser/support/site.js';

function near(actual, expected, within) {
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected} ± ${within}`);
}

async function setAll(figure, values) {
  for (const [name, value] of Object.entries(values)) await figure.set(name, value);
}

/** Grids, backgrounds and particles that are not yet drawn are all close to grey. */
const isColoured = (rgb) => Math.max(...rgb) - Math.min(...rgb) > 40;
const numbers = (cells) => cells.join().replaceAll('−', '-').split(',').map(Number);

/** How many pixels differ by more than rounding. */
function differences(a, b) {
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if ([0, 1, 2].some((c) => Math.abs(a.data[at + c] - b.data[at + c]) > 6)) count++;
  }
  return count;
}

describe('the figures', () => {
  before(function () {
    this.timeout(600000);
    return buildSite();
  });

  it('point sprites: a sprite covers h size / √(A + B d + C d²) pixels, within min and max', () =>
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

  it('life: a step adds v / 60, the box respawns or kills, and the list settles at rate × life', () =>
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

  it('the segmented buffer: the picture builds up by the book’s batches', () =>
    withLesson('segmented-buffer', async ({ page, figure }) => {
      const batches = await figure('batches');
      const log = () => page.$$eval('.log span', (all) => all.map((s) => s.textContent).join(', '));
      const width = async () => (await batches.picture()).where(isColoured).width;
      const whole = await width();
      // Particle i is at a radius of √(i / count).
      for (const drawn of [512, 1024, 1200]) {
        await batches.press('step');
        near((await width()) / whole, Math.sqrt(drawn / 1200), 0.03);
      }
      assert.equal(
        await log(),
        'discard 0+512, 512+512, 1024+176, 1536+512, discard 0+512, 512+176',
      );

      // The exercise.
      await setAll(batches, { vbSize: Math.log2(1024), vbBatchSize: Math.log2(256) });
      await batches.press('step', 5);
      assert.ok((await log()).endsWith('256+256, 512+256, 768+256, discard 0+256, 256+176'));

      // A batch that is larger than the buffer takes the buffer's size with it.
      await batches.set('vbBatchSize', Math.log2(4096));
      assert.equal(await log(), 'discard 0+1200');
      assert.equal(await batches.number('bytes'), (4096 * 16) / 1024);
    }));

  it('the segmented buffer: the model gives N + 64 N / b + b, and each lock its price', () =>
    withLesson('segmented-buffer', async ({ figure }) => {
      const idle = await figure('idle');
      for (const b of [4096, 512, 32]) {
        await idle.set('vbBatchSize', Math.log2(b));
        assert.equal(await idle.number('time'), 4096 + (64 * 4096) / b + b);
      }

      // A batch takes the CPU 576 ticks and the card 1,536. The card starts on batch i at
      // 576 + 1536 i, and batch i + 4 is written from 576 (i + 4) + 64. So it reads particle k too
      // late when 960 i + 2 k > 1792: from k = 417 of batch 1, and all of batches 2 and 3.
      const locks = await figure('locks');
      const drawn = {};
      for (const [locking, ...expected] of [
        ['wait', 7 * 1536, 0, 1],
        ['no-overwrite', 0, 95 + 2 * 512, 1],
        ['discard', 0, 0, 6], // the last is begun at 4,032, when two have been drawn
        ['both', 0, 0, 2],
      ]) {
        await locks.set('locking', locking);
        assert.deepEqual(await Promise.all(['wait', 'lost', 'memory'].map(locks.number)), expected);
        drawn[locking] = (await locks.picture()).where(isColoured).count;
      }
      near(drawn['no-overwrite'] / drawn.both, 1 - 1119 / 4096, 0.03);
    }));

  it('blending: each mode follows its equation, and order matters only where it should', () =>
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

  it('motion: Euler is off by a t Δt / 2, the library is not, and a closed form has no memory', () =>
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
