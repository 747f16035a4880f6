import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.jpg': 'image/jpeg',
  '.md': 'text/plain; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.wav': 'audio/wav',
  '.webp': 'image/webp',
};

export const typeOf = (path) => TYPES[extname(path)] ?? 'application/octet-stream';

/**
 * Serves a folder on loopback. `routes` maps a path to a body or a request handler, may be changed at any time,
 * and wins over the folder. `requests` lists every path asked for.
 */
export async function serve({ folder, routes = {}, port = 0 } = {}) {
  const requests = [];

  async function respond(request, response) {
    const asked = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
    const path = asked.endsWith('/') ? `${asked}index.html` : asked;
    const route = routes[asked] ?? routes[path];
    requests.push(asked);
    if (typeof route === 'function') return route(request, response);
    const body = route ?? (await readInside(folder, path));
    response.writeHead(200, { 'content-type': typeOf(path) }).end(body);
  }

  const server = createServer((request, response) =>
    respond(request, response).catch(() => response.writeHead(404).end('Not found')),
  );
  await new Promise((listening, failed) => server.once('error', failed).listen(port, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    routes,
    requests,
    close: () => new Promise((closed) => server.close(closed).closeAllConnections()),
  };
}

function readInside(folder, path) {
  const file = join(resolve(folder), path);
  if (!file.startsWith(resolve(folder) + sep)) throw new Error('Outside the folder');
  return readFile(file);
}
