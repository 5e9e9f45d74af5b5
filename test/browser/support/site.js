// The built site, served from a sub-path, so that a link which assumes the root fails.
//
// Building it all takes a while. PAGES="snow lessons/motion" builds only those pages. SITE names a
// folder for runs to share a build in: the first to find no such folder builds it.
import { exec } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { serve } from './server.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
let site;

/** `npm run site`, with its pages and its folder changed. */
async function build(built, cache) {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const pages = process.env.PAGES?.split(' ').map((page) => `demos/${page}/index.html`);
  const command = scripts.site.replace('demos/index.html', (all) => pages?.join(' ') ?? all);
  const PATH = join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH;
  await promisify(exec)(`${command} --dist-dir "${built}" --cache-dir "${cache}"`, {
    cwd: ROOT,
    env: { ...process.env, PATH, NODE_OPTIONS: '' },
  });
}

async function start() {
  const folder = mkdtempSync(join(tmpdir(), 'psystem-site-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const built = resolve(process.env.SITE || join(folder, 'site'));
  if (!existsSync(built)) await build(built, join(folder, 'cache'));
  symlinkSync(built, join(folder, 'course'), 'junction');
  const { url, close } = await serve(folder, { cache: true });
  return { url: `${url}course/`, folder: built, close };
}

/** Gives `{ url, folder }`. The first call builds the site, so call it in `before`, with time. */
export function buildSite() {
  return (site ??= start());
}

/** Mocha calls this after the last test. A plain script calls it itself. */
export async function closeSite() {
  (await site?.catch(() => {}))?.close();
}

globalThis.after?.(closeSite);
