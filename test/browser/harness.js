// Runs test code in a real browser, on a real GL context:
//
//     const lit = await inPage(({ stage, Still }, webgl) => {
//       return stage({ webgl }).draw(new Still([{}], { pointSizeMax: 8 })).lit();
//     }, 2);
//
// Settings: CHROME_PATH (a file, or `fallback`), FIREFOX_PATH, and RENDERER (swiftshader, or mesa
// under xvfb-run).
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChrome } from './support/launch.js';
import { prepareForReuse } from './support/reuse.js';
import { serve } from './support/server.js';

export { launchFirefox, RENDERER } from './support/launch.js';
export { serve };

/**
 * Two notes on speed that are no fault. The first is the tests' own doing. The second is how the
 * fallback's driver makes some copies from a buffer to a texture.
 */
const SPEED_NOTES = /GPU stall due to ReadPixels|TexSubImage with unpack buffer copied on CPU/;

// Each is made when first needed, and then serves the whole run.
let chrome, server, tab;

async function serveLibrary() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('support/page.js', import.meta.url))],
    bundle: true,
    write: false,
    target: 'es2022',
  });
  const files = {
    '/index.html': '<!doctype html><body style="margin: 0"><script src="page.js"></script>',
    '/page.js': outputFiles[0].text,
  };
  return serve(files, { cache: true });
}

async function startChrome() {
  const browser = await launchChrome();
  // Should it die, the next test starts another.
  return browser.once('disconnected', () => (chrome = tab = undefined));
}

/**
 * A new tab. `watch(work)` gives the result of `work()`. It fails at once if the page throws or
 * crashes, and at the end if the page has logged an error or a warning.
 */
async function openTab(browser) {
  const page = await (browser ?? (await (chrome ??= startChrome()))).newPage();
  page.setDefaultTimeout(120000);
  // tsx wraps the named functions within a test in this helper, and their text is run in the page.
  await page.evaluateOnNewDocument('globalThis.__name = (named) => named');
  let problems = [];
  let fail;
  page.on('pageerror', (cause) => fail?.(new Error(`The page threw ${cause}`, { cause })));
  page.on('error', (cause) => fail?.(new Error('The page crashed', { cause })));
  page.on('console', (message) => {
    const isProblem = ['error', 'warn', 'assert'].includes(message.type());
    if (isProblem && !SPEED_NOTES.test(message.text())) problems.push(message.text());
  });
  async function check(result) {
    // Asking for GL's errors also waits for the driver, so its warnings have arrived by then.
    const codes = await page.evaluate(() => globalThis.kit?.glErrors() ?? []);
    const all = [...problems, ...codes.map((code) => `GL error 0x${code.toString(16)}`)];
    assert.ok(all.length === 0, `The page complained:\n${all.join('\n')}`);
    return result;
  }
  function watch(work) {
    problems = [];
    return new Promise((resolve, reject) => {
      fail = reject;
      work().then(check).then(resolve, reject);
    });
  }
  return { page, watch };
}

/**
 * Runs `work(kit, ...args)` in the test page, and gives its result. `kit` holds the library's
 * public names (also the global `psystem`) and all of support/stage.js, pixels.js and record.js.
 * `work` is sent as text, so it sees nothing around it. Arguments and result travel as JSON.
 */
export async function inPage(work, ...args) {
  return inPageAt((await (server ??= serveLibrary())).url, work, ...args);
}

async function openSharedTab() {
  const shared = await openTab();
  await shared.page.evaluateOnNewDocument(prepareForReuse);
  return shared;
}

/** `inPage`, in another page that has a `kit`. It is loaded anew if the last test has changed it. */
export async function inPageAt(url, work, ...args) {
  const { page, watch } = await (tab ??= openSharedTab());
  try {
    return await watch(async () => {
      await page.bringToFront();
      if (page.url() !== url || !(await page.evaluate('tidy()'))) {
        await page.goto(url);
        await page.evaluate('markLoaded()');
      }
      return evaluate(page, work, ...args);
    });
  } catch (error) {
    // The tab may be dead, or still at work.
    tab = undefined;
    await closeTab(page);
    throw error;
  }
}

/** A failure to close, as when the browser has died, must not hide the test's own error. */
const closeTab = (page) => page.close().catch(() => {});

/** Runs `work(kit, ...args)` in a test page that is already open. */
export function evaluate(page, work, ...args) {
  return page.evaluate(`(${work})(kit, ...${JSON.stringify(args)})`);
}

/**
 * Gives `use` a Puppeteer page of its own, and closes it after. By default it is the test page,
 * in the shared Chrome. `prepare(page)` runs before the page loads.
 */
export async function withPage({ url, browser, viewport, prepare }, use) {
  const { page, watch } = await openTab(browser);
  return watch(async () => {
    if (viewport) await page.setViewport(viewport);
    await prepare?.(page);
    await page.goto(url ?? (await (server ??= serveLibrary())).url);
    return use(page);
  }).finally(() => closeTab(page));
}

/** `describe`, once for WebGL 1 and once for WebGL 2. */
export function describeWebGL(title, suite) {
  for (const webgl of [1, 2]) describe(`${title}, WebGL ${webgl}`, () => suite(webgl));
}

/** Mocha calls this after the last test. A plain script calls it itself. */
export async function close() {
  const started = await Promise.allSettled([chrome, server]);
  chrome = server = tab = undefined;
  for (const { value } of started) await value?.close();
}

globalThis.after?.(close);

// On these signals Puppeteer only closes its browser, and the run would go on with another.
for (const signal of ['SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
