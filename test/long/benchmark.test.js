// That the instrument works and counts right. How fast anything is, is for the benchmark to say.
import assert from 'node:assert/strict';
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
  const open = async (use) =>
    withPage({ url: `${(await buildSite()).url}bench/index.html` }, (page) => {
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
});
