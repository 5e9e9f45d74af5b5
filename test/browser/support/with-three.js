// Like `inPage`, in a page whose `kit` is three-page.js's, with the newest or the oldest three.js.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { inPageAt, serve } from '../harness.js';

const servers = {};

async function start(three) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('three-page.js', import.meta.url))],
    ...{ alias: { three }, bundle: true, write: false, target: 'es2022' },
  });
  const page = (head) => `<!doctype html>${head}<script src="page.js"></script>`;
  const policy = (sources) =>
    page(`<meta http-equiv="Content-Security-Policy" content="script-src 'self' ${sources}">`);
  const files = {
    '/index.html': page(''),
    '/strict.html': policy(''),
    '/wasm-only.html': policy("'wasm-unsafe-eval'"),
    '/page.js': outputFiles[0].text,
  };
  return serve(files, { cache: true });
}

export async function inThreeAt({ three = 'three', path = '' }, work, ...args) {
  return inPageAt((await (servers[three] ??= start(three))).url + path, work, ...args);
}

export const inThree = (work, ...args) => inThreeAt({}, work, ...args);

globalThis.after?.(async () => {
  for (const server of Object.values(servers)) (await server).close();
});
