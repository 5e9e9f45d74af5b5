// A small web server, on this machine only.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
};

/**
 * Serves a folder, or an object such as `{ '/index.html': text }`. Gives `{ url, close }`.
 * With `cache`, a browser compiles each script only once. That is for a server that lasts the whole
 * run, since a later one may get the same port. `headers` go with every answer.
 */
export async function serve(source, { cache = false, headers } = {}) {
  const read = (path) =>
    typeof source === 'string'
      ? readFile(join(source, normalize(decodeURIComponent(path))))
      : source[path];

  const server = createServer(async (request, response) => {
    const path = request.url.split('?')[0].replace(/\/$/, '/index.html');
    const body = await Promise.resolve(path)
      .then(read)
      .catch(() => undefined);
    // Browsers ask for an icon unbidden, and would log its absence as an error.
    const status = body !== undefined ? 200 : path === '/favicon.ico' ? 204 : 404;
    response.writeHead(status, {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      ...headers,
      ...(cache && path.endsWith('.js') && { 'cache-control': 'max-age=86400' }),
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
