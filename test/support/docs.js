// The manual's pages, and the code examples in them.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const inDocs = readdirSync(`${ROOT}docs`).filter((name) => name.endsWith('.md'));
export const PAGES = ['README.md', ...inDocs.map((name) => `docs/${name}`)].map((path) => ({
  path,
  text: readFileSync(ROOT + path, 'utf8'),
}));

/** `place` is where an example runs: 'page', 'worker', 'mocha' or 'node'. */
export const EXAMPLES = PAGES.flatMap(({ path, text }) =>
  [...text.matchAll(/^```(ts|js)\n(.*?)^```/gms)].map(({ 1: loader, 2: code, index }) => {
    const signs = { page: 'document.', worker: 'self.onmessage', mocha: 'describe(', node: '' };
    const place = Object.keys(signs).find((key) => code.includes(signs[key]));
    return { name: `${path}:${text.slice(0, index).split('\n').length}`, loader, code, place };
  }),
);

/** An example and all that it imports, as one module. */
export async function bundle({ code, loader, place }) {
  const { outputFiles } = await build({
    stdin: { contents: code, loader, resolveDir: ROOT },
    alias: {
      psystem: `${ROOT}lib/index.ts`,
      'psystem/three': `${ROOT}lib/three/index.ts`,
      'psystem/import': `${ROOT}lib/import/index.ts`,
    },
    platform: ['page', 'worker'].includes(place) ? 'browser' : 'node',
    mainFields: ['module', 'main'],
    ...{ bundle: true, write: false, format: 'esm', target: 'es2022' },
  });
  return outputFiles[0].text;
}
