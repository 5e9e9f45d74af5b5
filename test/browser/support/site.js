// The built site, served from a sub-path, so that a link which assumes the root fails.
//
// Building it all takes a while. PAGES="snow lessons/motion" builds only those pages, and SITE
// names a folder that holds a finished build.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { serve } from './server.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
let site;

async function start() {
  const { PAGES, SITE } = process.env;
  const folder = mkdtempSync(join(tmpdir(), 'psystem-site-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const built = join(folder, 'course');
  if (SITE) {
    symlinkSync(resolve(SITE), built);
  } else {
    const pages = PAGES?.split(' ').map((page) => `demos/${page}/index.html`);
    const entries = ['demos/404.html', ...(pages ?? ['demos/index.html'])];
    const places = ['--dist-dir', built, '--cache-dir', join(folder, 'cache')];
    const options = ['--public-url', '/site-root/', '--no-source-maps'];
    const parcel = join(ROOT, 'node_modules/parcel/lib/bin.js');
    await promisify(execFile)('node', [parcel, 'build', ...entries, ...places, ...options], {
      cwd: ROOT,
      env: { ...process.env, NODE_OPTIONS: '' },
    });
  }
  const { url, close } = await serve(folder);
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
