// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { check, describeLesson, isColoured, near, setAll } from './support/figures.js';
import { withLesson } from './support/lessons.js';

describeLesson('the lesson segmented-buffer', () => {
  it('the picture builds up by Luna’s batches', () =>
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

  it('the model gives N + 64 N / b + b, and each lock its price', () =>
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

  check('segmented-buffer', 'turns', 'four batches are done sooner than one', async (turns) => {
    for (const batches of [1, 4]) {
      await turns.set('batches', batches);
      const words = await (await turns.find('.sketch')).evaluate((all) => all.textContent);
      assert.ok(words.endsWith(`done after ${4096 + 64 * batches + 4096 / batches} ticks`), words);
    }
  });

  check(
    'segmented-buffer',
    'webgl',
    'WebGL pays for each write that is not a discard',
    async (race) => {
      // Six of the eight batches go to an offset other than 0.
      assert.deepEqual([await race.number('wait'), await race.number('lost')], [6 * 512, 0]);
      await race.set('locking', 'both');
      assert.equal(await race.number('wait'), 0);
    },
  );
});
