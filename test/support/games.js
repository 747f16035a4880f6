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

/** Runs in the page before the game: `session` then leads to its model and its host. */
export function exposeSession() {
  const { set } = Map.prototype;
  Map.prototype.set = function (key, game) {
    if (game?.mount && game.protocol) {
      const { mount } = game;
      game.mount = (embedding) => (window.session = mount(embedding));
      Map.prototype.set = set;
    }
    return set.call(this, key, game);
  };
}
