// The figures of one lesson, held against the mathematics that they teach.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { checkOnPhone, describeLesson, near } from './support/figures.js';
import { replaceCode } from './support/typing.js';

const PROGRAM = readFileSync('demos/lessons/transform-feedback/program.js', 'utf8');

describeLesson('the lesson transform-feedback', () => {
  async function workTheProgram({ figure, page }) {
    const layout = await figure('layout');
    await layout.set('offset', 8);
    assert.equal(await layout.text('vertex2'), 'vx₂, vy₂');

    const program = await figure('program');
    async function outcome() {
      await page.waitForFunction(() =>
        /runs|stopped/.test(document.querySelector('[data-readout="state"]').textContent),
      );
      return page.$eval('.output .alert', (alert) => alert.textContent);
    }
    async function run(from, to) {
      await replaceCode(page, PROGRAM.replace(from, to));
      await program.press('run');
      return outcome();
    }
    /** The height of the highest drop, from -1 to 1. */
    async function top() {
      const bytes = await (await program.find('canvas')).screenshot();
      const { data, width, height } = PNG.sync.read(Buffer.from(bytes));
      const inside = (i) => i > 8 * width && (i >> 2) % width > 2 && (i >> 2) % width < width - 3;
      const first = data.findIndex((value, i) => i % 4 < 3 && value > 110 && inside(i));
      return 1 - (2 * Math.floor(first / 4 / width)) / height;
    }
    const lineOf = (words) => PROGRAM.slice(0, PROGRAM.indexOf(words)).split('\n').length;
    // y = y₀ + v² / 2g. Steps of 0.1 s lose v dt / 2, and a birth starts up to v dt along.
    const peak = (gravity) => -0.9 + 2.3 ** 2 / (2 * gravity) + 0.115;

    assert.equal(await outcome(), '');
    near(await top(), peak(1.5), 0.1);
    assert.equal(await run('-1.5', '-3.0'), '');
    near(await top(), peak(3), 0.1);

    const typo = await run('age + dt', 'age + td');
    assert.match(typo, new RegExp(`^Line ${lineOf('age + dt')}: The shader does not .*'td'`));
    const slip = await run('LIFE = 3', 'LIFE = =');
    assert.match(slip, new RegExp(`^Line ${lineOf('LIFE = 3')}: SyntaxError`));
    assert.equal(await run('const LIFE', 'throw "<b>up</b>"; const LIFE'), '<b>up</b>');

    await program.press('original');
    assert.equal(await outcome(), '');
    assert.equal(await program.text('draft'), 'is the original');
    near(await top(), peak(1.5), 0.1);
  }
  checkOnPhone('transform-feedback', 'ping-pong', 'the program can be edited', workTheProgram);
});
