// Runs test code in a real browser, on a real GL context:
//
//     const lit = await inPage(({ stage, Still }, webgl) => {
//       return stage({ webgl }).draw(new Still([{}], { pointSizeMax: 8 })).lit();
//     }, 2);
//
// Settings: CHROME_PATH, FIREFOX_PATH, and RENDERER (swiftshader, or mesa under xvfb-run).
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChrome } from './support/launch.js';
import { serve } from './support/server.js';

export { launchFirefox, RENDERER } from './support/launch.js';
export { serve };

/** The one warning that is the tests' own doing. */
const READ_BACK_WARNING = /GPU stall due to ReadPixels/;

// Each is made when first needed, and then serves the whole run.
let chrome, server, tab;

async function serveLibrary() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('support/page.js', import.meta.url))],
    bundle: true,
    write: false,
    target: 'es2022',
  });
  return serve({
    '/index.html': '<!doctype html><body style="margin: 0"><script src="page.js"></script>',
    '/page.js': outputFiles[0].text,
  });
}

/** A new tab, and a `check` that fails if it has logged an error or a warning since the last. */
async function openTab(browser) {
  const page = await (browser ?? (await (chrome ??= launchChrome()))).newPage();
  page.setDefaultTimeout(120000);
  // tsx wraps the named functions within a test in this helper, and their text is run in the page.
  await page.evaluateOnNewDocument('globalThis.__name = (named) => named');
  const problems = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => {
    const isProblem = ['error', 'warn', 'assert'].includes(message.type());
    if (isProblem && !READ_BACK_WARNING.test(message.text())) problems.push(message.text());
  });
  async function check() {
    // Asking for GL's errors also waits for the driver, so its warnings have arrived by then.
    const codes = await page.evaluate(() => globalThis.kit?.glErrors() ?? []);
    const all = [...problems.splice(0), ...codes.map((code) => `GL error 0x${code.toString(16)}`)];
    assert.ok(all.length === 0, `The page complained:\n${all.join('\n')}`);
  }
  return { page, problems, check };
}

/**
 * Runs `work(kit, ...args)` in a fresh page, and gives its result. `kit` holds the library's
 * public names (also the global `psystem`) and all of support/stage.js, pixels.js and record.js.
 * `work` is sent as text, so it sees nothing around it. Arguments and result travel as JSON.
 */
export async function inPage(work, ...args) {
  const { url } = await (server ??= serveLibrary());
  const { page, problems, check } = await (tab ??= openTab());
  await page.bringToFront();
  problems.length = 0;
  await page.goto(url);
  const result = await evaluate(page, work, ...args);
  await check();
  return result;
}

/** Runs `work(kit, ...args)` in a test page that is already open. */
export function evaluate(page, work, ...args) {
  return page.evaluate(`(${work})(kit, ...${JSON.stringify(args)})`);
}

/**
 * Gives `use` a Puppeteer page of its own, and closes it after. By default it is the test page,
 * in the shared Chrome. `prepare(page)` runs before the page loads.
 */
export async function withPage({ url, browser, viewport, prepare }, use) {
  const { page, check } = await openTab(browser);
  try {
    if (viewport) await page.setViewport(viewport);
    await prepare?.(page);
    await page.goto(url ?? (await (server ??= serveLibrary())).url);
    const result = await use(page);
    await check();
    return result;
  } finally {
    await page.close();
  }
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
