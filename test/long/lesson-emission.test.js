// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { check, describeLesson, near } from './support/figures.js';

describeLesson('the lesson emission', () => {
  check(
    'emission',
    'rates',
    "Luna's timer depends on the frame rate, and ours does not",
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

  check('emission', 'timer', 'a timer that is asked for 50 at 60 Hz makes 30', async (timer) => {
    assert.equal(await timer.text('row0'), '6 of 10');
  });
});
