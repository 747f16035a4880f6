// Finds what the site shows. A demo joins by having a folder, and describes itself in its first comment.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const demoFolder = fileURLToPath(new URL('..', import.meta.url));

/** The games, best first. The other demos follow them by title. */
const LEADING = ['platformer', 'survivors', 'solitaire', 'breakout', 'snake', 'sandbox', 'pong'];

/** These are parts of their own pages, and little without them. */
const PARTS_OF_PAGES = ['font-sheet', 'wall'];

const rankOf = ({ name }) => (LEADING.includes(name) ? LEADING.indexOf(name) : LEADING.length);
const keyOf = ({ title }) => title.replace(/^(An?|The) /, '');
const inOrder = (a, b) => rankOf(a) - rankOf(b) || keyOf(a).localeCompare(keyOf(b), 'en');

/** The paths of a folder's files at any depth, with forward slashes. */
export function filesIn(folder, prefix = '') {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((item) =>
    item.isDirectory() ? filesIn(join(folder, item.name), `${prefix}${item.name}/`) : [prefix + item.name],
  );
}

function describe(name, entry, others = []) {
  const source = [entry, ...others].map((path) => readFileSync(path, 'utf8')).join('\n');
  const comment = /^\s*\/\*\*([^]*?)\*\//.exec(source)?.[1] ?? '';
  const [title = name, ...blurb] = comment
    .split('\n')
    .map((line) => line.replace(/^\s*\*?/, '').trim())
    .filter(Boolean);
  const fillsScreen = source.includes('minViewport:');
  return { name, entry, title: title.replace(/\.$/, ''), blurb: blurb.join(' '), fillsScreen };
}

/** The front page shares the portal's posters. */
export const posterFile = (name) => join(demoFolder, 'portal/posters', `${name}.webp`);

function demoIn(name) {
  const folder = join(demoFolder, name);
  const others = filesIn(folder).filter((file) => /\.(ts|glsl)$/.test(file) && file !== 'game.ts');
  return {
    ...describe(
      name,
      join(folder, 'game.ts'),
      others.map((file) => join(folder, file)),
    ),
    sources: ['game.ts', ...others].map((file) => ({ file, path: join(folder, file) })),
    kind: LEADING.includes(name) ? 'game' : PARTS_OF_PAGES.includes(name) ? 'part' : 'demo',
    poster: existsSync(posterFile(name)) && `portal/posters/${name}.webp`,
    module: `games/${name}.js`,
    page: `games/${name}.html`,
  };
}

function exampleIn(file) {
  const [name, path] = [basename(file, '.ts'), join(demoFolder, 'examples', file)];
  const shaders = [...readFileSync(path, 'utf8').matchAll(/ from '\.\/([^']+\.glsl)'/g)].map((match) => match[1]);
  return {
    ...describe(name, path),
    sources: [file, ...shaders].map((each) => ({ file: each, path: join(demoFolder, 'examples', each) })),
    module: `examples/${name}.js`,
    page: `examples/${name}.html`,
  };
}

function ownPageIn(name) {
  const title = /<title>([^<]*)<\/title>/.exec(readFileSync(join(demoFolder, name, 'index.html'), 'utf8'))?.[1];
  return { name, title: title?.replace(' · game-canvas', '') ?? name, page: `${name}/index.html` };
}

/** The games, the examples, and the demos that bring a page of their own. */
export function readCatalogue() {
  const having = (file) => readdirSync(demoFolder).filter((name) => existsSync(join(demoFolder, name, file)));
  const examples = filesIn(join(demoFolder, 'examples')).filter((file) => /^[^/]+\.ts$/.test(file));
  return {
    games: having('game.ts').map(demoIn).sort(inOrder),
    examples: examples.map(exampleIn).sort(inOrder),
    ownPages: having('index.html').map(ownPageIn),
  };
}
