// Writes psystem.browser.js, one ES module that imports nothing, into the folder that it is given.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const [folder] = process.argv.slice(2);

const { outputFiles, metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: ['demos/browser-module/index.ts'],
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minify: true,
  metafile: true,
  write: false,
});

// The file travels alone, so it carries the licence of each package in it.
const packages = Object.keys(metafile.inputs).map(
  (path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? '.',
);
const licences = [...new Set(packages)].map((path) => {
  const read = (name) => readFileSync(join(ROOT, path, name), 'utf8');
  const file = readdirSync(join(ROOT, path)).find((name) => /^licen[cs]e/i.test(name));
  // seedrandom keeps its licence at the end of its README.
  const text = file ? read(file) : read('README.md').match(/^Copyright[^]*/m)[0];
  return `/*! ${JSON.parse(read('package.json')).name}\n\n${text.trim()}\n*/\n`;
});

mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'psystem.browser.js'), [outputFiles[0].text, ...licences].join('\n'));
