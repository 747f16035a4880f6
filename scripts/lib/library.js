// Builds dist/ for the scripts that need it, unless it is newer than every source.
import { exec, execSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from './compile.js';

const FOLDERS = ['src', 'elements', 'shaders', 'scripts/lib'];
const FILES = ['package.json', 'rollup.config.mjs'];

const changedAt = (file) => statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const contentsOf = (folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file));

/** Whether a file is newer than the engine's sources, and than all in the `others` folders. */
export function isFresh(output, others = []) {
  const sources = [
    ...FILES,
    ...[...FOLDERS, ...others].filter((folder) => existsSync(join(root, folder))).flatMap(contentsOf),
  ];
  const builtAt = changedAt(output);
  return sources.every((file) => changedAt(file) <= builtAt);
}

const BUILD = 'npm run --silent build:lib';

/** Makes sure of dist/lib. */
export function refreshLibrary() {
  const options = { cwd: root, stdio: 'inherit', env: { ...process.env, LIB_ONLY: '1' } };
  if (!isFresh('dist/lib/src/cli/build.js')) execSync(BUILD, options);
}

/** Makes sure of dist/game-canvas.js, without touching dist/lib, and gives its code. */
export async function bundleEngine() {
  const options = { cwd: root, env: { ...process.env, BUNDLE_ONLY: '1' } };
  if (!isFresh('dist/game-canvas.js')) await promisify(exec)(BUILD, options);
  return readFileSync(join(root, 'dist/game-canvas.js'), 'utf8').replace(/\/\/# sourceMappingURL=.*\s*$/, '');
}

/** Makes sure of all that is published. The element's manifest is written last. */
export function refreshPackage() {
  // What npm prints as it packs is read by programs, so the build keeps off standard output.
  if (!isFresh('dist/custom-elements.json')) execSync('npm run --silent build', { cwd: root, stdio: [0, 2, 2] });
}

/** Makes sure of dist/types. */
export async function refreshTypes() {
  if (isFresh('dist/types/src/entries/index.d.ts')) return;
  await promisify(exec)('npm run --silent build:types', { cwd: root }).catch(({ stdout }) => {
    throw new Error(`The types did not compile.\n${stdout}`);
  });
}
