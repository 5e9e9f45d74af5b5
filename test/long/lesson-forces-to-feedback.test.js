// The figures of the lessons on forces, neighbours and transform feedback.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { buildSite } from '../browser/support/site.js';
import { withLesson } from './support/lessons.js';

const PROGRAM = readFileSync('demos/lessons/transform-feedback/program.js', 'utf8');

function near(found, expected, tolerance) {
  assert.ok(Math.abs(found - expected) <= tolerance, `Expected ${expected}, but found ${found}`);
}

/** Each lesson is opened once, on a phone, where it must fit and end in its exercise. */
function lesson(folder, exercise, title, use, options) {
  it(`${folder}: ${title}`, () =>
    withLesson(
      folder,
      async (opened) => {
        const { page } = opened;
        assert.equal(await page.$eval('html', (all) => all.scrollWidth - all.clientWidth), 0);
        assert.equal(await page.$('[data-source]:not(:has(code))'), null);
        const href = await page.$eval('.coding .button', (link) => link.getAttribute('href'));
        assert.equal(href, `../../playground/index.html#${exercise}`);
        await use(opened);
      },
      { width: 375, ...options },
    ));
}

describe('The lessons on forces, neighbours and transform feedback', () => {
  before(function () {
    this.timeout(600000);
    return buildSite();
  });

  lesson('forces', 'masses', 'the figures follow the equations', async ({ figure }) => {
    // a = 30 (1 - 1 / 2) (0.8, 0.6)
    assert.equal(await (await figure('push')).text('a'), '(12.0, 9.0)');

    for (const id of ['rain', 'described']) {
      // The repeller is just above the middle, so the middle is dry and the sides are not.
      const { at, width, height } = await (await figure(id)).picture();
      const wet = (x) =>
        Array.from({ length: 900 }, (_, i) => at(x - 15 + (i % 30), height / 2 + i / 30)).filter(
          (pixel) => Math.max(...pixel) > 120,
        ).length;
      assert.equal(wet(width / 2), 0);
      assert.ok(wet(30) > 50, id);
    }

    // Each of 21 steps multiplies the energy by 1 + k dt².
    const phase = await figure('phase');
    near(await phase.number('explicit'), 1.09 ** 21, 0.01);
    near(await phase.number('semi'), 1, 0.18);

    // Semi-implicit Euler swings as far as 1 / √(1 - k dt² / 4).
    const limit = await figure('limit');
    await limit.set('k', 395);
    near(await limit.number('widest'), Math.sqrt(80), 0.1);
    await limit.set('k', 405);
    assert.ok((await limit.number('widest')) > 1000);

    // A chain needs k dt² < 1: k < 3,600 with one step a frame, and k < 14,400 with two.
    const rope = await figure('rope');
    for (const [k, substeps, state] of [
      [3000, 1, 'holds'],
      [4000, 1, 'has blown up'],
      [10000, 2, 'holds'],
    ]) {
      await rope.set('k', k);
      await rope.set('substeps', substeps);
      await rope.press('step', 120);
      assert.equal(await rope.text('state'), state);
    }
  });

  lesson('neighbours', 'boids', 'birds flock, and the grid misses none', async ({ figure }) => {
    // The one bird that is too near lies along (2, 1).
    const rules = await figure('rules');
    await rules.set('rule', 'separation');
    assert.equal(await rules.text('sum'), '(-0.89, -0.45)');

    const flock = await figure('flock');
    for (const isAligning of [true, false]) {
      await flock.set('alignment', isAligning);
      await flock.press('scatter');
      await flock.press('step', 480);
      assert.equal((await flock.number('order')) > 0.5, isAligning);
    }

    const found = {};
    for (const id of ['everyone', 'grid']) {
      const search = await figure(id);
      found[id] = [];
      for (const x of [-2.05, 0, 2.95]) {
        await search.set('x', x);
        found[id].push(await search.number('seen'));
        assert.equal((await search.number('measured')) < 40, id === 'grid');
      }
    }
    assert.deepEqual(found.grid, found.everyone);

    // 2,000 birds × 9 cells × 2 birds / 2, less a little at the edges
    const cost = await figure('cost');
    assert.equal(await cost.number('all'), (2000 * 1999) / 2);
    near(await cost.number('grid'), 18000, 1200);
  });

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
      await (await program.find('.cm-content')).focus();
      await page.keyboard.down('Control');
      await page.keyboard.press('a');
      await page.keyboard.up('Control');
      await page.$eval(
        '.cm-content',
        (content, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData('text/plain', text);
          content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
        },
        PROGRAM.replace(from, to),
      );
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
  lesson('transform-feedback', 'ping-pong', 'the program can be edited', workTheProgram);
});
