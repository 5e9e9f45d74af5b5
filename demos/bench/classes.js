// `npx tsx demos/bench/classes.js`: the CPU cost of PSystem's subclasses alone, in about a minute.
// The contenders take turns frame by frame, so a machine whose speed drifts slows them all alike.
// It needs the peers, which `npm run bench -- --peers` installs.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChrome } from '../../test/browser/support/launch.js';
import { serve } from '../../test/browser/support/server.js';

const contents = `
  import { CLASSES, PATHS } from './contenders/index.js';
  import { Crowd } from './contenders/sparks.js';
  import { mute } from './gl-tap.js';
  import { PEERS } from './peers/index.js';
  globalThis.race = () =>
    (${race})([...PEERS.filter(({ onGpu }) => !onGpu), PATHS[0], ...CLASSES], Crowd, mute);`;

/** Runs in the page. Gives each contender's median, in ns a particle. */
async function race(contenders, Crowd, mute) {
  const entries = [];
  for (const { name, start } of contenders) {
    const gl = new globalThis.OffscreenCanvas(640, 360).getContext('webgl2');
    const runner = await start(gl, 1e5);
    mute(gl);
    for (let frame = 0; frame < 150; frame++) runner.frame();
    entries.push({ name, count: 1e5, runner, times: [] });
  }
  for (const count of [1e4, 1e5]) {
    const crowd = new Crowd(count);
    const runner = { frame: crowd.update.bind(crowd, 1 / 60) };
    entries.push({ name: `forEachPair, ${count}`, count, runner, times: [] });
  }
  for (let turn = 0; turn < 41; turn++) {
    for (const { count, runner, times } of entries) {
      const start = performance.now();
      runner.frame();
      times.push((1e6 * (performance.now() - start)) / count);
    }
  }
  return entries.map(({ name, times }) => [name, times.sort((a, b) => a - b)[20]]);
}

const { outputFiles } = await build({
  stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
  ...{ bundle: true, minify: true, write: false, target: 'es2022' },
});
const browser = await launchChrome(process.env.RENDERER || 'any', { protocolTimeout: 0 });
const server = await serve({
  '/index.html': '<!doctype html><script src="race.js"></script>',
  '/race.js': outputFiles[0].text,
});
try {
  const page = await browser.newPage();
  await page.goto(server.url);
  const rows = await page.evaluate(() => globalThis.race());
  const peer = Math.min(rows[0][1], rows[1][1]);
  for (const [name, ns] of rows) {
    const ratio = name.startsWith('forEachPair') ? '' : `${(peer / ns).toFixed(1)} times`;
    console.log(name.padEnd(30), `${ns.toFixed(0).padStart(5)} ns`, ratio);
  }
} finally {
  server.close();
  await browser.close();
}
