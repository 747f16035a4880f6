// Serves the site on loopback, or with `--out FOLDER` writes it as static files.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { refreshLibrary } from './lib/library.js';
import { serve, typeOf } from './lib/serve.js';

const USUAL_PORT = 8000;

const { values } = parseArgs({
  options: { out: { type: 'string' }, port: { type: 'string' }, 'no-minify': { type: 'boolean' } },
});

refreshLibrary();
const { apiRoutes, siteRoutes } = await import('../demo/site/routes.js');
// The server leaves out the slow steps, except for a game that someone takes away.
const minifyDownloads = !values['no-minify'];
const routes = await siteRoutes({ minify: minifyDownloads && Boolean(values.out), minifyDownloads });

if (values.out) {
  const counts = await Promise.all([write(routes), apiRoutes().then(write)]);
  console.log(`Wrote ${counts[0] + counts[1]} files to ${values.out}. Serve that folder from any path.`);
} else {
  // Any path may be a file of the API reference, which is made only when it is first asked for.
  const handlers = new Proxy({}, { get: (_, path) => handlerFor(path.slice(1).replace(/(^|\/)$/, '$1index.html')) });
  const listen = (port) => serve({ routes: handlers, port });
  const chosen = values.port ?? process.env.PORT;
  const { url } = await (chosen ? listen(Number(chosen)) : listen(USUAL_PORT).catch(() => listen(0)));
  console.log(`The demos, the manual and the playground are at ${url}/ (Ctrl+C stops the server).`);
}

async function write(makers) {
  let count = 0;
  for (const [path, make] of makers) {
    const [file, body] = [join(values.out, path), await make()];
    if (body === undefined) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, body);
    count++;
  }
  return count;
}

function handlerFor(path) {
  return async (_, response) => {
    try {
      const body = await (path.startsWith('api/') ? await apiRoutes() : routes).get(path)?.();
      if (body === undefined) return response.writeHead(404).end('Not found');
      response.writeHead(200, { 'content-type': typeOf(path), 'cache-control': 'no-store' }).end(body);
    } catch (error) {
      console.error(`${path}: ${error.message}`);
      response.writeHead(500, { 'content-type': 'text/plain; charset=utf-8' }).end(error.message);
    }
  };
}
