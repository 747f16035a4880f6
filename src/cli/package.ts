import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The package that this code runs from. Once built, this file is in dist/lib/src/cli. */
export const packageFolder = join(fileURLToPath(import.meta.url), '../../../../..');

/** The engine's compiled modules. */
export const libraryFolder = join(packageFolder, 'dist/lib');

interface Manifest {
  readonly version: string;
  readonly exports: Readonly<Record<string, { readonly default?: string }>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

export const manifest = (): Manifest => JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));

/** The module behind each import that a game may write, such as `game-canvas/physics`. */
export function entryPoints(): Map<string, string> {
  const entries = Object.entries(manifest().exports).filter(([path, target]) => target.default && path !== './rollup');
  return new Map(
    entries.map(([path, target]) => [`game-canvas${path.slice(1)}`, join(packageFolder, target.default!)]),
  );
}

/** The copyright lines of the libraries that each compiled module holds, by its path in the library folder. */
export const copyrights = (): Readonly<Record<string, readonly string[]>> =>
  JSON.parse(readFileSync(join(libraryFolder, 'copyrights.json'), 'utf8'));
