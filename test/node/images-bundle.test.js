import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** The files of lib/images/ that put code into a bundle of this program. */
async function decodersIn(contents) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('../../lib', import.meta.url)) },
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter(
    (path) => /lib\/images\//.test(path) && inputs[path].bytesInOutput,
  );
}

describe('A bundle', () => {
  it('holds no decoder unless it uses loadTexture', async () => {
    const others = Object.keys(await import('../../lib/index.js')).filter(
      (n) => n !== 'loadTexture',
    );
    assert.deepEqual(await decodersIn(`export { ${others} } from './index.js'`), []);
    assert.match(String(await decodersIn("export { loadTexture } from './index.js'")), /dds\.ts/);
  });
});

describe('Importing the package', () => {
  it('needs no DOM, and changes no global', async () => {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(new URL('../../lib/index.ts', import.meta.url))],
      bundle: true,
      write: false,
      ignoreAnnotations: true,
    });
    // A new context has the language's own globals alone: no DOM and no fetch.
    const names = 'Reflect.ownKeys(globalThis).join() + Object.keys(Math) + Math.random';
    const run = (code) => runInNewContext(code, { clearTimeout });
    assert.equal(run(`${outputFiles[0].text};${names}`), run(names));
  });
});
