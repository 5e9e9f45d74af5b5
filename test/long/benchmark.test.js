// That the instrument works and counts right. How fast anything is, is for the benchmark to say.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { pack } from '../../demos/site/link.js';
import { withPage } from '../browser/harness.js';
import { buildSite } from '../browser/support/site.js';

/** Presses a Save button, and gives the text of the file that it offers. */
function save(page, button) {
  return page.$eval(button, (button) => {
    let href;
    HTMLAnchorElement.prototype.click = function () {
      href = this.href;
    };
    button.click();
    return fetch(href).then((response) => response.text());
  });
}

describe('The benchmark page', function () {
  this.timeout(900000);
  const open = async (use, address = 'bench/index.html') =>
    withPage({ url: (await buildSite()).url + address }, (page) => {
      page.setDefaultTimeout(600000);
      return use(page);
    });
  const doing = (page, pattern) =>
    page.waitForFunction(`${pattern}.test(document.getElementById('doing').textContent)`, {
      polling: 200,
    });

  it('runs every contender, counts its bytes and draws, and saves CSV and JSON', () =>
    open(async (page) => {
      await page.select('#most', '1000');
      await page.click('#quick');
      await page.click('#start');
      await doing(page, /Done|Failed/);
      assert.equal(await page.$eval('#alert', (alert) => alert.textContent), '');
      assert.match(await page.$eval('#renderer', (p) => p.textContent), /renderer is software/);
      assert.match(await page.$eval('#findings', (p) => p.textContent), /same particles.*60 Hz/);

      const { rows, agreement } = JSON.parse(await save(page, '#json'));
      const row = (name) => rows.find((one) => one.name === name);
      assert.equal(agreement.length, 1);
      assert.equal(rows.length, 5 + 3 + 10);
      for (const { name, frame, main, litPixels } of rows) {
        assert.ok(frame.median >= main.median && frame.low <= frame.high && litPixels > 100, name);
      }
      // 16 bytes a vertex, in ceil(1000 / batch) draws
      assert.equal(row('PSystem').bytesUploaded, 16 * row('PSystem').alive);
      assert.equal(row('batches of 128, no discard').drawCalls, 8);
      assert.equal(row('whole buffer').drawCalls, 1);
      assert.equal(row('batches of 2048').gpuBytes, 4 * 2048 * 16);
      // One plane of 32 x 32 texels
      assert.equal(row('simd').bytesUploaded, 16 * 1024);
      assert.deepEqual([row('gpu').bytesUploaded, row('closed form').bytesUploaded], [0, 0]);

      assert.equal((await save(page, '#csv')).trim().split('\n').length, 1 + rows.length);
      assert.equal((await page.$$('#tables td:first-child')).length, rows.length);
    }));

  it('can be stopped, and keeps what it has measured', () =>
    open(async (page) => {
      await page.click('#start');
      await page.waitForSelector('#tables td');
      await page.click('#stop');
      await doing(page, /Stopped/);
      assert.ok(JSON.parse(await save(page, '#json')).rows.length >= 1);
      assert.equal(await page.$eval('#start', (start) => start.disabled), false);
    }));

  const text = (page, selector) => page.$eval(selector, (element) => element.textContent);
  const linked = (page) => page.waitForSelector('#own:checked');
  async function runQuickly(page) {
    await page.click('#quick');
    await page.click('#start');
    await doing(page, /Done|Failed/);
  }
  async function follow(page, button) {
    await page.waitForSelector(button);
    await Promise.all([page.waitForNavigation(), page.click(button)]);
    await linked(page);
  }

  it("takes the playground's class, runs it only on Start, and races it against an effect", () =>
    open(async (page) => {
      await follow(page, '#benchmark');
      assert.match(await page.$eval('#class', (box) => box.value), /class Sprinkler/);
      assert.equal(await text(page, '#doing'), 'Ready');
      assert.ok(!page.workers().some((worker) => worker.url().includes('bench')));
      await page.select('#effect', 'rain');
      await runQuickly(page);
      assert.equal(await text(page, '#alert'), '');
      const { entries } = JSON.parse(await save(page, '#json')).outcome;
      // alive = rate × life
      const expected = { 'class Sprinkler': 1500 * 2, js: 7500, simd: 7500, gpu: 7500 };
      assert.deepEqual(
        entries.map(({ name }) => name),
        Object.keys(expected),
      );
      for (const { name, units } of entries)
        assert.ok(Math.abs(units / expected[name] - 1) < 0.02, name);
    }, 'playground/index.html?paused'));

  it("takes the editor's effect", () =>
    open(async (page) => {
      await follow(page, '[name=benchmark]');
      assert.match(await text(page, '#effect :checked'), /^Yours: /);
    }, 'editor/index.html'));

  it('replays a burst, and keeps its name as text in the page and in CSV', async () => {
    const file = {
      version: 1,
      emit: { bursts: [{ count: 100 }] },
      life: 0.5,
      velocity: { type: 'sphere' },
    };
    const name = '=<b>"hi"</b>';
    await open(
      async (page) => {
        await linked(page);
        await runQuickly(page);
        assert.equal(await text(page, '#tables h2'), name);
        const [, ...lines] = (await save(page, '#csv')).trim().split('\n');
        assert.equal(lines.length, 3);
        for (const line of lines) {
          const [work, , particles, copies] = line.split(',');
          assert.deepEqual([work, copies], [`"'=<b>""hi""</b>"`, '8']);
          assert.ok(Math.abs(particles - 800) < 40, line);
        }
      },
      `bench/index.html${await pack('effect', name, JSON.stringify(file))}`,
    );
  });

  it('says what is wrong with a link, a file or a class', () =>
    open(async (page) => {
      async function refuses(hash, pattern) {
        await page.evaluate((hash) => (location.hash = hash), hash);
        await page.waitForFunction(`${pattern}.test(document.getElementById('alert').textContent)`);
      }
      await refuses('#class=AAAA', /link: it is damaged/);
      await refuses(await pack('effect', 'a', '{ "version": 1, "lfe": 1 }'), /lfe/);
      await page.evaluate(
        (hash) => (location.hash = hash),
        await pack('class', 'a', '\nnothing();'),
      );
      await linked(page);
      await runQuickly(page);
      assert.match(await text(page, '#alert'), /line 2: ReferenceError: nothing/);
    }));
});

describe('npm run bench', function () {
  this.timeout(600000);
  const bench = async (...args) => {
    const command = ['--import', 'tsx', 'demos/bench/cli.js', '--json', ...args];
    return JSON.parse((await promisify(execFile)('node', command)).stdout).workloads;
  };

  it("races the manual's class against its port", async () => {
    const example = 'demos/bench/examples/embers';
    const [{ entries }] = Object.values(
      await bench('--class', `${example}.ts`, '--effect', `${example}.json`),
    );
    assert.equal(entries.length, 4);
    // alive = rate × mean life
    for (const { name, units } of entries) assert.ok(Math.abs(units - 20000) < 400, name);
  });

  it('plays the impact 100 times, in a draw for each layer', async () => {
    const { impacts } = await bench('--only', 'impacts');
    assert.deepEqual(
      impacts.entries.map(({ drawCalls }) => drawCalls),
      [6, 6],
    );
  });
});
