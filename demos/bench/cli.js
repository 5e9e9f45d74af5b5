// `npm run bench`: runs the benchmark in a headless browser. Progress goes to standard error.
import { execSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launchChrome } from '../../test/browser/support/launch.js';
import { serve } from '../../test/browser/support/server.js';
import { raceTable, scalingTable } from './race-table.js';
import { findings, short, SOFTWARE, tableOf, TITLES } from './report.js';
import { COUNTS } from './run.js';
import { weighSnowPage } from './snow-page.js';
import { WORKLOADS } from './workloads/index.js';
import { ratiosTable, timesTable, toMarkdown } from './workloads/tables.js';

const NAMES = Object.keys(WORKLOADS);

const HELP = `npm run bench -- [options]

  --peers            Adds three.quarks and Babylon.js, which it installs first
  --counts 1000,1e5  Particles, from 1000 to 4000000. Default: ${COUNTS}
  --only start,pairs Runs these workloads in place of the race, and prints Markdown. Or: all
                     ${NAMES.join(', ')}
  --json             Prints all the results as JSON (use npm run -s)

It uses the real GPU where there is one. RENDERER=swiftshader or mesa forces a software renderer.`;

const PROCESSOR = `${cpus()[0]?.model}, ${cpus().length} threads`;
const HERE = fileURLToPath(new URL('.', import.meta.url));

function readOptions() {
  const flag = { type: 'boolean' };
  const list = { type: 'string' };
  const options = { peers: flag, json: flag, help: flag, counts: list, only: list };
  const { values } = parseArgs({ options });
  const only = values.only === 'all' ? NAMES : values.only?.split(',');
  if (only?.some((name) => !NAMES.includes(name))) {
    throw new Error(`--only must be all, or some of ${NAMES.join(', ')}, but is ${values.only}`);
  }
  if (only && values.counts)
    throw new Error('--counts is for the race: leave it out beside --only');
  const counts = values.counts?.split(',').map(Number) ?? COUNTS;
  if (!counts.every((count) => Number.isInteger(count) && count >= 1000 && count <= 4e6)) {
    throw new Error(`--counts must be whole numbers from 1000 to 4000000, but is ${values.counts}`);
  }
  return { ...values, only, counts: [...new Set(counts)].sort((a, b) => a - b) };
}

async function bundle(withPeers) {
  const contents = `
    import { describeMachine, runBenchmark } from './run.js';
    import { WORKLOADS } from './workloads/index.js';
    import { runWorkload } from './workloads/take-turns.js';
    ${withPeers ? "import { LIBRARIES, PEERS } from './peers/index.js';" : 'let LIBRARIES, PEERS;'}
    globalThis.describeMachine = describeMachine;
    globalThis.runWorkload = (name) => runWorkload(WORKLOADS[name](LIBRARIES));
    globalThis.run = (counts) =>
      runBenchmark({ counts, peers: PEERS, onProgress: (text, share) => progress(text, share) });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    ...{ bundle: true, minify: true, write: false, target: 'es2022' },
  });
  return outputFiles[0].text;
}

const progress = (text, share) =>
  console.error(`${String(Math.round(100 * share)).padStart(3)}%  ${text}`);

/** Unless JSON is wanted, each is printed as soon as it is known. */
async function runWorkloads(page, names, json) {
  const machine = await page.evaluate(() => globalThis.describeMachine());
  if (!json) printMachine(machine);
  const workloads = {};
  for (const [i, name] of names.entries()) {
    progress(name, i / names.length);
    // A new page, so that no workload runs on code that another has tuned, or among its garbage.
    if (i > 0) await page.reload();
    workloads[name] = await page.evaluate((name) => globalThis.runWorkload(name), name);
    if (!json) printWorkload(workloads[name]);
  }
  return { ...machine, workloads };
}

async function run({ counts, peers, only, json }) {
  if (peers) {
    const install = 'npm install --ignore-scripts --prefer-offline --no-audit --no-fund';
    execSync(install, { cwd: `${HERE}peers`, stdio: ['ignore', 2, 2] });
  }
  const files = {
    '/index.html': '<!doctype html><script src="bench.js"></script>',
    '/bench.js': await bundle(peers),
  };
  const browser = await launchChrome(process.env.RENDERER || 'any', {
    args: ['--js-flags=--expose-gc', '--enable-precise-memory-info', '--disable-gpu-watchdog'],
    protocolTimeout: 0,
  });
  // A page that is isolated from other origins has a clock of 5 µs, and not 100.
  const headers = {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  const server = await serve(files, { headers });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(0);
    await page.exposeFunction('progress', progress);
    await page.goto(server.url);
    if (only) return await runWorkloads(page, only, json);
    return await page.evaluate((counts) => globalThis.run(counts), counts);
  } finally {
    server.close();
    await browser.close();
  }
}

function printTable(title, rows) {
  if (rows.length < 2) return;
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const pad = (cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]));
  console.log(`\n${title}\n${rows.map((row) => row.map(pad).join('  ')).join('\n')}`);
}

function printMachine({ renderer, isSoftware }) {
  console.log(`\n${renderer}\n${PROCESSOR}`);
  if (isSoftware) console.log(SOFTWARE);
}

function printWorkload(outcome) {
  const tables = [timesTable(outcome), ratiosTable(outcome)].filter((rows) => rows.length > 1);
  console.log(`\n### ${outcome.title}\n\n${tables.map(toMarkdown).join('\n\n')}`);
}

function print(results) {
  printMachine(results);
  console.log(
    'Times are medians, ± half of the range in which the middle half of the samples lie.',
  );
  for (const [group, title] of Object.entries(TITLES)) printTable(title, tableOf(results, group));
  printTable('For each particle, 1,000,000 against 100,000', scalingTable(results));
  if (results.rows.some(({ group }) => group === 'peers')) {
    printTable('The race', raceTable(results));
  }
  console.log(`\n${findings(results).join('\n')}`);
  console.log(`A Snow page weighs ${short(results.snowPageBytes / 1e3)} kB, minified and gzipped.`);
}

try {
  const options = readOptions();
  if (options.help) {
    console.log(HELP);
  } else {
    const snowPageBytes = (await weighSnowPage()).bytes;
    const results = { processor: PROCESSOR, snowPageBytes, ...(await run(options)) };
    if (options.json) console.log(JSON.stringify(results, null, 2));
    else if (!options.only) print(results);
  }
} catch (error) {
  console.error(`${error.message}\nFor the options: npm run bench -- --help`);
  process.exitCode = 1;
}
