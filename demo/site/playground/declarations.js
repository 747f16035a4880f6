// What the playground's type checker reads: the package's declarations, and TypeScript's own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/compile.js';
import { refreshTypes } from '../../../scripts/lib/library.js';
import { filesIn } from '../catalogue.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const libraryFile = (name) => `node_modules/typescript/lib/lib.${name}.d.ts`;

/** The playground's types.json: the starter's compiler options, and each file by its path. */
export async function playgroundTypes() {
  await refreshTypes();
  const { compilerOptions } = JSON.parse(read('starter/tsconfig.json'));
  // The set grows as it is read, until it holds every library that another names.
  const libraries = new Set(compilerOptions.lib);
  for (const name of libraries) {
    for (const [, other] of read(libraryFile(name)).matchAll(/<reference lib="([^"]+)"/g)) libraries.add(other);
  }
  const published = ['package.json', ...filesIn(join(root, 'dist/types'), 'dist/types/')];
  const files = [
    ...[...libraries].map(libraryFile).map((path) => [`/${path}`, read(path)]),
    ...published.map((path) => [`/node_modules/game-canvas/${path}`, read(path)]),
  ];
  return JSON.stringify({ compilerOptions: { ...compilerOptions, types: [] }, files: Object.fromEntries(files) });
}
