// Every file of the site, as a function that makes it. The server calls one when asked; the static build calls all.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { buildSharedEngine, useSharedEngine } from '../../dist/lib/src/cli/shared-engine.js';
import { bundleEngine } from '../../scripts/lib/library.js';
import { demoFolder, filesIn, readCatalogue } from './catalogue.js';
import { embedPage } from './pages/embed.js';
import { examplesPage } from './pages/examples.js';
import { frontPage } from './pages/front.js';
import { sourcePage } from './pages/source.js';

/** Keeps what was made. A failure is not kept, so the next request tries again. */
function once(make) {
  let made;
  return () =>
    (made ??= make().catch((error) => {
      made = undefined;
      throw error;
    }));
}

/** Maps each path to its maker. Every address within the site is relative, so it works under any folder. */
export async function siteRoutes({ minify, minifyDownloads }) {
  const catalogue = readCatalogue();
  const { games, examples, ownPages } = catalogue;
  const routes = new Map();
  const add = (path, make) => routes.set(path, make);
  const built = (options) => async () => (await buildGame({ minify, ...options })).code;
  const copy = (folder, prefix) => {
    const files = filesIn(folder).filter((file) => !file.endsWith('.ts'));
    for (const file of files) add(prefix + file, () => readFileSync(join(folder, file)));
  };

  add('index.html', () => frontPage(catalogue));
  add('embed.html', () => embedPage(catalogue));
  add('examples/index.html', () => examplesPage(catalogue));
  for (const item of [...games, ...examples]) add(item.page, () => sourcePage(catalogue, item));
  copy(join(demoFolder, 'site/static'), '');
  for (const { name } of ownPages) copy(join(demoFolder, name), `${name}/`);

  // With one engine between them, a page of games builds in a moment, so each request builds afresh and shows
  // any edit. Once published, a game is the file it ships as.
  const sharing = (entry) => built({ entry, plugins: [useSharedEngine('../engine/')] });
  for (const { module, entry } of examples) add(module, sharing(entry));
  for (const { name, module, entry } of games) {
    const shipped = once(built({ entry, minify: minifyDownloads }));
    add(`downloads/${name}.js`, shipped);
    add(module, minify ? shipped : sharing(entry));
  }
  for (const [name, code] of await buildSharedEngine({ minify })) add(`engine/${name}`, () => code);
  add('game-canvas.js', once(bundleEngine));
  return routes;
}
