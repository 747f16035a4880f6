import { join } from 'node:path';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { root } from '../../scripts/lib/compile.js';

/** Builds a game of the repository, and gives a route that serves it as one module. */
export async function gameRoute(entry, { minify = false } = {}) {
  const { code } = await buildGame({ entry: join(root, entry), minify });
  // A sandboxed frame has no origin, so it asks for modules as a stranger.
  const headers = { 'content-type': 'text/javascript', 'access-control-allow-origin': '*' };
  return (_, response) => response.writeHead(200, headers).end(code);
}
