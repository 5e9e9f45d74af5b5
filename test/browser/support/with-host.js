// Like `inPage`, in a page whose `kit` holds hosts.js, hostile.js and specimens.js.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { inPageAt, serve } from '../harness.js';

let server;

async function bundle(name) {
  const entryPoints = [fileURLToPath(new URL(name, import.meta.url))];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    write: false,
    target: 'es2022',
  });
  return outputFiles[0].text;
}

async function start() {
  const page = (head) => `<!doctype html>${head}<script src="page.js"></script>`;
  const policy = (sources) =>
    page(
      `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'self' ${sources}">`,
    );
  const files = {
    '/index.html': page(''),
    '/strict.html': policy(''),
    '/wasm-only.html': policy("'wasm-unsafe-eval'"),
    '/eval.html': policy("'unsafe-eval'"),
    '/page.js': await bundle('host-page.js'),
    '/worker.js': await bundle('worker.js'),
  };
  return serve(files, { cache: true });
}

export async function inHostPageAt(path, work, ...args) {
  const { url } = await (server ??= start());
  return inPageAt(url + path, work, ...args);
}

export const inHostPage = (work, ...args) => inHostPageAt('', work, ...args);

globalThis.after?.(async () => (await server)?.close());

export const OWN_CANVASES = ['its own WebGL 1 canvas', 'its own WebGL 2 canvas'];
export const EVERY_HOST = [...OWN_CANVASES, 'regl', 'three.js'];
