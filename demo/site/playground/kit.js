// What the playground and the manual's samples are compiled against: the engine, its exports, and some assets.
import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { entryPoints } from '../../../dist/lib/src/cli/package.js';
import { dataUrl } from '../../../dist/lib/src/cli/plugin/assets.js';
import { loadForBuild } from '../../../dist/lib/src/cli/references.js';
import { PACK_MARK } from '../../../dist/lib/src/formats/files/pack.js';
import { root } from '../../../scripts/lib/compile.js';
import { bundleForBrowser } from '../bundle.js';

/** Entry points that are for a page, and not for a game. */
const FOR_PAGES = /\/(element|frame|react)$/;

/** The files that the starter and the manual's samples name. */
const STAND_INS = {
  './coin.png': 'starter/src/coin.png',
  './hero.json': 'demo/platformer/assets/hero.json',
  './items.json': 'demo/examples/assets/sheets/items.json',
  './jump.wav': 'demo/platformer/assets/jump.wav',
  './level.tmx': 'demo/platformer/assets/level.tmx',
  './title.woff2': 'node_modules/@fontsource/silkscreen/files/silkscreen-latin-400-normal.woff2',
  'dots.png': 'demo/dots/assets/dots.png',
};

export const gameEntries = () => [...entryPoints()].filter(([entry]) => !FOR_PAGES.test(entry));

/** The names that each entry point exports. */
export async function readExports() {
  const namesIn = async ([entry, file]) => [entry, Object.keys(await import(pathToFileURL(file)))];
  return Object.fromEntries(await Promise.all(gameEntries().map(namesIn)));
}

/** The address that a build gives a file: it holds the file, and those that it refers to. */
async function inline(file) {
  const address = (path) => dataUrl(basename(path), readFileSync(path));
  const { references } = await loadForBuild(file, '', () => {});
  const others = references.map(([key, path]) => `${key}#${address(path)}`);
  return address(file) + (others.length > 0 ? PACK_MARK + others.join('#') : '');
}

/** The address of every asset that may be used, by its path in the source. */
export async function readFiles(examples) {
  const named = examples.flatMap(({ entry }) =>
    [...readFileSync(entry, 'utf8').matchAll(/new URL\(\s*'([^']+)',\s*import\.meta\.url/g)].map(([, path]) => [
      path,
      resolve(entry, '..', path),
    ]),
  );
  const files = new Map([...Object.entries(STAND_INS).map(([path, file]) => [path, join(root, file)]), ...named]);
  return Object.fromEntries(await Promise.all([...files].map(async ([path, file]) => [path, await inline(file)])));
}

/** A script that defines the element, and `playground`: the exports of runtime.js, and the engine as `modules`. */
function bundleEngine() {
  const entries = gameEntries();
  const contents = [
    `import ${JSON.stringify(entryPoints().get('game-canvas/element'))};`,
    ...entries.map(([, file], index) => `import * as entry${index} from ${JSON.stringify(file)};`),
    `export const modules = { ${entries.map(([entry], index) => `'${entry}': entry${index}`)} };`,
    "export * from './demo/site/playground/runtime.js';",
  ].join('\n');
  return bundleForBrowser({
    stdin: { contents, resolveDir: root },
    format: 'iife',
    globalName: 'playground',
    define: { 'import.meta.url': 'location.href' },
  });
}

/** The playground's kit.json. */
export async function playgroundKit({ examples }) {
  const [engine, exports, files] = await Promise.all([bundleEngine(), readExports(), readFiles(examples)]);
  const sources = [{ name: 'starter', entry: join(root, 'starter/src/game.ts') }, ...examples];
  const texts = sources.map(({ name, entry }) => [name, readFileSync(entry, 'utf8')]);
  return JSON.stringify({ engine, exports, files, examples: Object.fromEntries(texts) });
}
