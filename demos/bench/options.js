// The options of `npm run bench`. All are checked, and all files read, before a browser starts.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { serializeEffect } from 'psystem';
import { findShipped, readEffect, SHIPPED } from './own/effect.js';
import { COUNTS } from './run.js';
import { WORKLOADS } from './workloads/index.js';

const NAMES = Object.keys(WORKLOADS);
/** Each takes a WebGL context, and a page has 16. */
const MOST_CLASSES = 8;
const LARGEST_FILE = 2 ** 24;

export const HELP = `npm run bench -- [options]

  --effect fire      Times a shipped effect, or an effect file such as my.json, on every back end
                     ${SHIPPED.join(', ')}
  --class my.ts      Times a class as the playground takes it, alone or beside each effect
                     Both may be given more than once
  --peers            Adds three.quarks and Babylon.js, which it installs first
  --counts 1000,1e5  Particles, from 1000 to 4000000. Default: ${COUNTS}
                     Your own work is timed as written, or as enough copies to reach each count
  --only start,pairs Runs these workloads in place of the race, and prints Markdown. Or: all
                     ${NAMES.join(', ')}
  --json             Prints all the results as JSON (use npm run -s)

It uses the real GPU where there is one. RENDERER=swiftshader or mesa forces a software renderer.`;

/** npm runs a script in the package's folder, and says in INIT_CWD where it was called from. */
function readFile(path, refusal) {
  const place = resolve(process.env.INIT_CWD ?? '', path);
  if (!existsSync(place) || !statSync(place).isFile()) {
    throw new Error(`${refusal}, but there is no file ${place}`);
  }
  const { size } = statSync(place);
  if (size > LARGEST_FILE)
    throw new Error(`${path} may have ${LARGEST_FILE} bytes, but has ${size}`);
  return readFileSync(place);
}

function effectsOf(value) {
  const shipped = value.split(',').map(findShipped);
  if (shipped.every(Boolean)) return shipped.map((name) => ({ name }));
  const file = readFile(value, `--effect must be an effect file or one of ${SHIPPED.join(', ')}`);
  const name = basename(value);
  return [{ name, file: serializeEffect(readEffect({ name, file })) }];
}

/** It goes by its file's name, or by its path if another has the same name. */
function classOf(path, _, paths) {
  const isAlone = paths.filter((other) => basename(other) === basename(path)).length === 1;
  const bytes = readFile(path, '--class must be a JavaScript or TypeScript file');
  return { name: isAlone ? basename(path) : path, source: new TextDecoder().decode(bytes) };
}

/** One `Work` for each effect and count. */
function readWorks({ effect = [], class: paths = [], only, peers }, counts = [undefined]) {
  if (effect.length + paths.length === 0) return undefined;
  if (only || peers) throw new Error('--only and --peers do not go with --effect or --class');
  if (paths.length > MOST_CLASSES) {
    throw new Error(`--class may be given ${MOST_CLASSES} times, but is given ${paths.length}`);
  }
  const classes = [...new Set(paths)].map(classOf);
  const effects = effect.length > 0 ? effect.flatMap(effectsOf) : [undefined];
  return effects.flatMap((effect) => counts.map((count) => ({ effect, classes, count })));
}

function readCounts(text) {
  const counts = text.split(',').map(Number);
  if (!counts.every((count) => Number.isInteger(count) && count >= 1000 && count <= 4e6)) {
    throw new Error(`--counts must be whole numbers from 1000 to 4000000, but is ${text}`);
  }
  return [...new Set(counts)].sort((a, b) => a - b);
}

export function readOptions(args) {
  const flag = { type: 'boolean' };
  const list = { type: 'string' };
  const many = { type: 'string', multiple: true };
  const options = { peers: flag, json: flag, help: flag, counts: list, only: list };
  const { values } = parseArgs({ args, options: { ...options, effect: many, class: many } });
  const only = values.only === 'all' ? NAMES : values.only?.split(',');
  if (only?.some((name) => !NAMES.includes(name))) {
    throw new Error(`--only must be all, or some of ${NAMES.join(', ')}, but is ${values.only}`);
  }
  if (only && values.counts) {
    throw new Error('--counts is not for the workloads: leave it out beside --only');
  }
  const counts = values.counts === undefined ? undefined : readCounts(values.counts);
  return { ...values, only, counts: counts ?? COUNTS, works: readWorks(values, counts) };
}
