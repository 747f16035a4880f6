// Every file of the site, as a function that makes it. The server calls one when asked; the static build calls all.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { buildSharedEngine, useSharedEngine } from '../../dist/lib/src/cli/shared-engine.js';
import { root } from '../../scripts/lib/compile.js';
import { bundleEngine } from '../../scripts/lib/library.js';
import { bundleForBrowser } from './bundle.js';
import { demoFolder, filesIn, readCatalogue } from './catalogue.js';
import { readManual, readPage } from './manual/contents.js';
import { linkedFiles } from './manual/links.js';
import { llmsFull, llmsIndex } from './manual/llms.js';
import { runnableSamples, samplesIn } from './manual/samples.js';
import { searchDocuments } from './manual/search-documents.js';
import { embedPage } from './pages/embed.js';
import { examplesPage } from './pages/examples.js';
import { frontPage } from './pages/front.js';
import { manualPage } from './pages/manual.js';
import { playgroundPage } from './pages/playground.js';
import { sourcePage } from './pages/source.js';
import { playgroundTypes } from './playground/declarations.js';
import { playgroundKit, readExports, readFiles } from './playground/kit.js';
import { referenceRoutes } from './reference/files.js';

/** Keeps what was made. A failure is not kept, so the next request tries again. */
function once(make) {
  let made;
  return () =>
    (made ??= make().catch((error) => {
      made = undefined;
      throw error;
    }));
}

/** The pages are found once, and each is read afresh when it is asked for. */
function addManual(add, catalogue) {
  const manual = readManual();
  const kit = once(async () => ({ exports: await readExports(), files: await readFiles([]) }));
  const fresh = (page) => ({ ...page, ...readPage(page.file) });
  for (const page of manual.pages) {
    add(page.page, async () => manualPage(fresh(page), { manual, catalogue, kit: await kit() }));
    add(page.file, () => fresh(page).markdown);
    for (const { module } of samplesIn(page)) {
      const find = (samples) => samples.find((sample) => sample.module === module)?.code;
      add(module, async () => find(runnableSamples(fresh(page), await kit())));
    }
  }
  for (const [path, file] of [...linkedFiles(manual, catalogue), ['docs/interface.txt', 'docs/interface.txt']]) {
    add(path, () => readFileSync(join(root, file)));
  }
  add('search.json', () => JSON.stringify(searchDocuments(readManual(), catalogue)));
  add('llms.txt', () => llmsIndex(readManual()));
  add('llms-full.txt', () => llmsFull(readManual()));
}

/** The routes under `api/`, whose paths are not known until the reference has been made. */
export const apiRoutes = once(referenceRoutes);

/**
 * Maps each other path to its maker, which gives nothing if there proves to be no such file.
 * Every address within the site is relative, so it works under any folder.
 */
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
  addManual(add, catalogue);
  add('playground/index.html', () => playgroundPage(catalogue));
  add('playground/kit.json', () => playgroundKit(catalogue));
  add('playground/types.json', once(playgroundTypes));
  for (const file of filesIn(join(demoFolder, 'site/scripts'), 'scripts/')) {
    add(file, () => bundleForBrowser({ entryPoints: [join(demoFolder, 'site', file)] }));
  }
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
