import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The package that this code runs from. Once built, this file is in dist/lib/src/cli. */
export const packageFolder = fileURLToPath(new URL('../../../..', import.meta.url));

/** The engine's compiled modules. */
export const libraryFolder = join(packageFolder, 'dist/lib');

interface Manifest {
  readonly version: string;
  readonly exports: Readonly<Record<string, { readonly default?: string }>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

export const manifest = (): Manifest => JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
