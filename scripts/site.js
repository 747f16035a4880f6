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
const { siteRoutes } = await import('../demo/site/routes.js');
// The server leaves out the slow steps, except for a game that someone takes away.
const minifyDownloads = !values['no-minify'];
const routes = await siteRoutes({ minify: minifyDownloads && Boolean(values.out), minifyDownloads });

if (values.out) {
  for (const [path, make] of routes) {
    const file = join(values.out, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, await make());
  }
  console.log(`Wrote ${routes.size} files to ${values.out}. Serve that folder from any path.`);
} else {
  const handlers = Object.fromEntries([...routes].map(([path, make]) => [`/${path}`, handlerFor(path, make)]));
  const listen = (port) => serve({ routes: handlers, port });
  const chosen = values.port ?? process.env.PORT;
  const { url } = await (chosen ? listen(Number(chosen)) : listen(USUAL_PORT).catch(() => listen(0)));
  console.log(`The demos are at ${url}/ (Ctrl+C stops the server).`);
}

function handlerFor(path, make) {
  return async (_, response) => {
    try {
      const body = await make();
      response.writeHead(200, { 'content-type': typeOf(path), 'cache-control': 'no-store' }).end(body);
    } catch (error) {
      console.error(`${path}: ${error.message}`);
      response.writeHead(500, { 'content-type': 'text/plain; charset=utf-8' }).end(error.message);
    }
  };
}
