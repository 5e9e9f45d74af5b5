import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { EXERCISES } from '../../demos/playground/exercises/index.js';
import { withPage } from '../browser/harness.js';
import { buildSite } from '../browser/support/site.js';
import { pressWithControl, replaceCode } from './support/typing.js';

/** One red particle that starts at the point the camera looks at. `update` is on line 10. */
const dot = (update) => `import { PSystem } from 'psystem';
export default class Dot extends PSystem {
  constructor(options) {
    super({ ...options, size: 0.6 });
    this.addParticle();
  }
  resetParticle(dot) {
    Object.assign(dot, { position: [0, 2.4, 0], velocity: [60, 0, 0], color: [1, 0, 0, 1] });
  }
  update(dt) { ${update} }
}`;

async function withPlayground(address, use, { width = 1100, prepare } = {}) {
  const url = `${(await buildSite()).url}playground/index.html${address}`;
  async function startEmpty(page) {
    page.setDefaultTimeout(60000);
    await page.goto(`${(await buildSite()).url}404.html`);
    await page.evaluate(() => localStorage.clear());
    await prepare?.(page);
  }
  return withPage({ url, viewport: { width, height: 900 }, prepare: startEmpty }, (page) => {
    const text = (selector) => page.$eval(selector, (element) => element.textContent);
    async function until(selector, pattern) {
      const matches = (selector, source) =>
        new RegExp(source).test(document.querySelector(selector)?.textContent);
      await page
        .waitForFunction(matches, { polling: 50 }, selector, pattern.source)
        .catch(async () => {
          assert.match(await text(selector), pattern);
        });
    }
    const chord = (key) => pressWithControl(page, key);
    const write = (source) => replaceCode(page, source);
    async function run(source) {
      await write(source);
      await chord('Enter');
    }
    return use({ page, text, until, chord, write, run });
  });
}

/** The mean place of the red pixels, from the middle of the canvas, in canvas heights. */
async function findRed(page) {
  const shot = await (await page.$('canvas')).screenshot({ captureBeyondViewport: false });
  const { width, height, data } = PNG.sync.read(Buffer.from(shot));
  let [count, x, y] = [0, 0, 0];
  for (let i = 0; i < width * height; i++) {
    if (data[4 * i] < 128 || data[4 * i + 1] > 60) continue;
    [count, x, y] = [count + 1, x + (i % width) + 0.5, y + Math.floor(i / width) + 0.5];
  }
  return [(x / count - width / 2) / height, (y / count - height / 2) / height];
}

describe('The playground', () => {
  before(async function () {
    this.timeout(600000);
    await buildSite();
  });

  it('plays the sandbox, and fits a phone', () =>
    withPlayground(
      '',
      async ({ page, until }) => {
        await page.$eval('canvas', (canvas) => canvas.scrollIntoView());
        await until('#alive', /^\d{3,} alive/);
        assert.equal(await page.$eval('html', (all) => all.scrollWidth - all.clientWidth), 0);
      },
      { width: 375 },
    ));

  it('draws the edited class, a step at a time', () =>
    withPlayground('?paused', async ({ page, run, until }) => {
      await run(dot('this.particles.move(dt);'));
      await until('#alive', /^1 alive of 1$/);
      // A step moves it 1 to the right: x = 1 / (2 d tan(fov / 2)) of the height.
      const unit = 1 / (2 * Math.hypot(1.6, 11) * Math.tan(Math.PI / 8));
      for (const [steps, time] of [/^0.000/, /^0.017/, /^0.033/].entries()) {
        if (steps > 0) await page.click('.step');
        await until('#time', time);
        const [x, y] = await findRed(page);
        assert.ok(Math.hypot(x - steps * unit, y) < 0.01, `After ${steps} steps: ${x}, ${y}`);
      }
    }));

  it('gives errors with their line, as text, and runs again after them', () =>
    withPlayground('', async ({ page, run, until }) => {
      for (const [update, message] of [
        ['1 +;', /^Line 10: SyntaxError: Unexpected token$/],
        ['\n\nmissing();', /^Line 12: ReferenceError: missing is not defined$/],
        ['this.particles.move(-1);', /^Line 10: .*dt must be .* but is -1$/],
        ['setTimeout(() => later());', /^Line 10: ReferenceError: later/],
        ['throw new Error("<b>bold</b>");', /^Line 10: Error: <b>bold<\/b>$/],
      ]) {
        await run(dot(update));
        await until('#problem', message);
        await page.waitForSelector('.cm-lintRange-error');
        assert.equal(await page.$('main b'), null);
      }
      await run(dot('this.particles.forEach((one) => (one.position[1] += one.speed));'));
      await until('#problem', /left a particle at \(0, NaN, 0\)/);
      await run(dot(''));
      await until('#alive', /^1 alive/);
      assert.equal(await page.$('#problem:not(:empty), .cm-lintRange-error'), null);
    }));

  it('fails each starter and passes each solution', () =>
    withPlayground('?paused', async ({ page, run, text, until }) => {
      for (const { id, solution, checks } of EXERCISES.slice(1)) {
        await page.click(`[href="#${id}"]`);
        await until('#score', new RegExp(`^[0-2] of ${Object.keys(checks).length}`));
        assert.match(await text('.failed p'), /^Expected .* but found/);
        await run(solution);
        await until('#score', /Well done/);
      }
    })).timeout(30000 * EXERCISES.length);

  it('marks the line of resetParticle that set a bad value, in TypeScript', () =>
    withPlayground('?paused', async ({ page, run, until }) => {
      const typed = dot('').replace('resetParticle(dot)', 'override resetParticle(dot: Dot): void');
      await run(typed.replace('[60, 0, 0]', '[60, 0]'));
      await until('#problem', /^Line 8: .*attribute.velocity must be/);
      const marked = await page.$$eval('.cm-lintRange-error', (all) =>
        all.map((one) => one.textContent),
      );
      assert.match(marked.join(''), /Object.assign/);
    }));

  it('gives the place of the pointer, and whether it is down', () =>
    withPlayground('?paused', async ({ page, run, until }) => {
      const follow = `if (this.pointer.isDown) this.particles.set(0, { position: this.pointer.position });
        } pointer = { position: [0, 0, 0], isDown: false }; other() {`;
      await run(dot(follow));
      await until('#alive', /^1 alive of 1$/);
      const { x, y, width, height } = await (await page.$('canvas')).boundingBox();
      const moveTo = (dx, dy) =>
        page.mouse.move(x + width / 2 + dx * height, y + (0.5 + dy) * height);
      async function expectAfterStep(time, dx, dy) {
        await page.$eval('.step', (step) => step.click());
        await until('#time', time);
        const [redX, redY] = await findRed(page);
        assert.ok(Math.hypot(redX - dx, redY - dy) < 0.01, `${redX}, ${redY}`);
      }
      await moveTo(0.4, -0.25);
      await expectAfterStep(/^0.017/, 0, 0);
      await page.mouse.down();
      await expectAfterStep(/^0.033/, 0.4, -0.25);
      await page.mouse.up();
      await moveTo(-0.3, 0.1);
      await expectAfterStep(/^0.050/, 0.4, -0.25);
    }));

  it('keeps a draft for each, as plain text, and can undo starting over', () =>
    withPlayground('?paused', async ({ page, chord, until, write }) => {
      await write('// one');
      await page.click('[href="#bounce"]');
      await until('.cm-content', /class Balls/);
      await write('// two');
      assert.deepEqual(await page.evaluate(() => ({ ...localStorage })), {
        'psystem.playground.sandbox': '// one',
        'psystem.playground.bounce': '// two',
      });
      await page.reload();
      await until('.cm-content', /^\/\/ two$/);
      await page.click('[href="#sandbox"]');
      await until('.cm-content', /^\/\/ one$/);

      await page.click('#start-over');
      await until('.cm-content', /class Sprinkler/);
      await page.focus('.cm-content');
      await chord('z');
      await until('.cm-content', /^\/\/ one$/);
    }));

  it('says so when a draft cannot be stored, and still runs it', () => {
    const prepare = (page) =>
      page.evaluateOnNewDocument(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException('Full', 'QuotaExceededError');
        };
      });
    return withPlayground(
      '?paused',
      async ({ run, until }) => {
        await run(dot(''));
        await until('#saved', /cannot save/);
        await until('#alive', /^1 alive/);
      },
      { prepare },
    );
  });

  for (const [where, source] of [
    ['at the top level', `while (true);\n${dot('')}`],
    ['in update', dot('while (true);')],
  ]) {
    it(`survives an endless loop ${where}, and a reload with it`, () =>
      withPlayground('', async ({ page, run, until }) => {
        await run(source);
        await until('#problem', /a loop that never ends/);
        await page.reload();
        await until('#problem', /never finished/);
        await until('.cm-content', /while \(true\)/);
        await run(dot(''));
        await until('#alive', /^1 alive/);
      }));
  }

  it('survives opening a stored draft that never ends', () => {
    const prepare = (page) =>
      page.evaluate(() => localStorage.setItem('psystem.playground.burst', 'for (;;);'));
    return withPlayground(
      '?paused#burst',
      async ({ page, until }) => {
        await until('#problem', /a loop that never ends/);
        await page.click('#start-over');
        await until('#alive', /^600 alive/);
      },
      { prepare },
    );
  });

  it('lets Tab leave the editor', () =>
    withPlayground('?paused', async ({ page }) => {
      await page.focus('.cm-content');
      await page.keyboard.press('Tab');
      assert.equal(await page.evaluate(() => document.activeElement.className), 'play');
    }));
});
