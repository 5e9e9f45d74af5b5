// `npm run bench`: runs the benchmark in a headless browser. Progress goes to standard error.
import { execSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChrome } from '../../test/browser/support/launch.js';
import { serve } from '../../test/browser/support/server.js';
import { HELP, readOptions } from './options.js';
import { ownTable } from './own/tables.js';
import { raceTable, scalingTable } from './race-table.js';
import { findings, short, SOFTWARE, tableOf, TITLES } from './report.js';
import { weighSnowPage } from './snow-page.js';
import { ratiosTable, timesTable, toMarkdown } from './workloads/tables.js';

const PROCESSOR = `${cpus()[0]?.model}, ${cpus().length} threads`;
const HERE = fileURLToPath(new URL('.', import.meta.url));

async function bundle(withPeers, withOwn) {
  const contents = `
    import { describeMachine, runBenchmark } from './run.js';
    import { WORKLOADS } from './workloads/index.js';
    import { runWorkload } from './workloads/take-turns.js';
    ${withPeers ? "import { LIBRARIES, PEERS } from './peers/index.js';" : 'let LIBRARIES, PEERS;'}
    ${withOwn ? "import { ownWorkload } from './own/work.js';" : 'let ownWorkload;'}
    globalThis.describeMachine = describeMachine;
    globalThis.runWorkload = (job) =>
      runWorkload(ownWorkload ? ownWorkload(job) : WORKLOADS[job](LIBRARIES));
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

/** A job is a workload's name, or the user's own work. Without JSON, each prints as it ends. */
async function runWorkloads(page, jobs, json) {
  const machine = await page.evaluate(() => globalThis.describeMachine());
  if (!json) printMachine(machine);
  const workloads = {};
  for (const [i, job] of jobs.entries()) {
    const isOwn = typeof job !== 'string';
    const name = isOwn ? (job.effect ?? job.classes[0]).name : job;
    const start = performance.now();
    progress(name, i / jobs.length);
    // A new page, so that no workload runs on code that another has tuned, or among its garbage.
    if (i > 0) await page.reload();
    try {
      const outcome = await page.evaluate((job) => globalThis.runWorkload(job), job);
      workloads[isOwn ? outcome.title : name] = outcome;
      if (!json) printWorkload(outcome, isOwn ? ownTable : timesTable);
      console.error(`      ${name} took ${short((performance.now() - start) / 1000)} s`);
    } catch (error) {
      // The others still run.
      console.error(`      Failed: ${error.message}`);
      process.exitCode = 1;
    }
  }
  return { ...machine, workloads };
}

async function run({ counts, peers, only, works, json }) {
  if (peers) {
    const install = 'npm install --ignore-scripts --prefer-offline --no-audit --no-fund';
    execSync(install, { cwd: `${HERE}peers`, stdio: ['ignore', 2, 2] });
  }
  const files = {
    '/index.html': '<!doctype html><script src="bench.js"></script>',
    '/bench.js': await bundle(peers, works),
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
    if (only || works) return await runWorkloads(page, only ?? works, json);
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

function printWorkload(outcome, tableOfTimes) {
  const tables = [tableOfTimes(outcome), ratiosTable(outcome)].filter((rows) => rows.length > 1);
  const parts = [`### ${outcome.title}`, ...tables.map(toMarkdown), outcome.notes.join(' ')];
  console.log(`\n${parts.filter(Boolean).join('\n\n')}`);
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
  const options = readOptions(process.argv.slice(2));
  if (options.help) {
    console.log(HELP);
  } else {
    const snowPageBytes = (await weighSnowPage()).bytes;
    const results = { processor: PROCESSOR, snowPageBytes, ...(await run(options)) };
    if (options.json) console.log(JSON.stringify(results, null, 2));
    else if (results.rows) print(results);
  }
} catch (error) {
  console.error(`${error.message}\nFor the options: npm run bench -- --help`);
  process.exitCode = 1;
}
