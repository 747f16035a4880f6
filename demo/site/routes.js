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

const once = (make, made) => () => (made ??= make());

/** Maps each path to its maker. Every address within the site is relative, so it works under any folder. */
export async function siteRoutes({ minify, minifyDownloads }) {
  const catalogue = readCatalogue();
  const { games, examples, ownPages } = catalogue;
  const routes = new Map();
  const add = (path, make) => routes.set(path, make);
  const built = (options) => once(async () => (await buildGame({ minify, ...options })).code);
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

  // A game is the very file that would be shipped. The many examples share one engine, so each is a few hundred bytes.
  for (const { name, module, entry } of games) {
    add(module, built({ entry }));
    add(`downloads/${name}.js`, minifyDownloads === minify ? routes.get(module) : built({ entry, minify: true }));
  }
  for (const { module, entry } of examples) add(module, built({ entry, plugins: [useSharedEngine('../engine/')] }));
  for (const [name, code] of await buildSharedEngine({ minify })) add(`engine/${name}`, () => code);
  add('game-canvas.js', once(bundleEngine));
  return routes;
}
