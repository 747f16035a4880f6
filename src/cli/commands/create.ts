import { cpSync, existsSync, readFileSync, readdirSync, renameSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { defineCommand } from '../command.js';
import { isFile, isFolder, readText, writeFile } from '../files.js';
import { manifest, packageFolder } from '../package.js';
import { shown } from '../text.js';

/** The name that the starter's files use, which the new game's replaces. */
const PLACEHOLDER = 'my-game';
const NAMED_FILES = ['README.md', 'src/game.ts'];
const HARMLESS_FILES = ['.git', '.DS_Store', 'Thumbs.db'];

export const create = defineCommand({
  name: 'create',
  summary: 'Write a small working game in TypeScript, with a test.',
  arguments: ['folder'],
  example: 'create my-game',
  options: {},

  async run([path]) {
    const folder = resolve(path);
    if (isOccupied(folder)) throw new Error(`${shown(folder)} exists and is not an empty folder. Choose another name.`);
    const name = slugOf(basename(folder));

    writeFile(join(folder, 'package.json'), `${JSON.stringify(projectManifest(name, folder), null, 2)}\n`);
    cpSync(join(packageFolder, 'starter'), folder, { recursive: true });
    // npm leaves a .gitignore out of a package.
    renameSync(join(folder, 'gitignore'), join(folder, '.gitignore'));
    for (const file of NAMED_FILES.map((each) => join(folder, each))) {
      writeFile(file, readFileSync(file, 'utf8').replaceAll(PLACEHOLDER, name));
    }

    const place = /^[\w./\\:-]+$/.test(path) ? path : `"${path}"`;
    const steps = [...(folder === process.cwd() ? [] : [`cd ${place}`]), 'npm install', 'npm start'];
    console.log(`Created the game "${name}". To play it:\n\n  ${steps.join('\n  ')}\n\nThen edit src/game.ts.`);
  },
});

const isOccupied = (folder: string) =>
  existsSync(folder) && (!isFolder(folder) || readdirSync(folder).some((f) => !HARMLESS_FILES.includes(f)));

/** A name that suits both npm and an attribute. */
function slugOf(text: string): string {
  const words = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const slug = words?.join('-') ?? PLACEHOLDER;
  return slug === 'game-canvas' ? PLACEHOLDER : slug;
}

const projectManifest = (name: string, folder: string) => ({
  name,
  private: true,
  type: 'module',
  scripts: {
    start: 'game-canvas dev src/game.ts',
    build: 'tsc && game-canvas build src/game.ts -o dist/game.js --html',
    test: 'npm run build && node --test',
  },
  devDependencies: { 'game-canvas': engineSource(folder), typescript: manifest().devDependencies.typescript },
});

/** Where the new project installs the engine from: wherever this copy came from, be it a tarball, git or a checkout. */
function engineSource(folder: string): string {
  const local = (path: string) => `file:${relative(folder, path).replaceAll(sep, '/')}`;
  if (basename(dirname(packageFolder)) !== 'node_modules') return local(packageFolder);

  const owner = join(packageFolder, '../..');
  const file = join(owner, 'package.json');
  const { dependencies, devDependencies } = isFile(file) ? JSON.parse(readText(file)) : ({} as Record<string, never>);
  const source: string = dependencies?.['game-canvas'] ?? devDependencies?.['game-canvas'] ?? '';
  if (source.startsWith('file:')) return local(resolve(owner, source.slice('file:'.length)));
  return /[:/]/.test(source) ? source : `^${manifest().version}`;
}
