import { join, resolve, sep } from 'node:path';
import type { Plugin } from 'rollup';
import { libraryFolder, manifest, packageFolder } from '../package.js';

export const isEngineModule = (id: string): boolean => resolve(id).startsWith(libraryFolder + sep);

export const isEngineImport = (specifier: string): boolean => /^game-canvas($|\/)/.test(specifier);

/** Resolves `game-canvas` to the package that is running, so a game builds wherever its files are. */
export function engine(): Plugin {
  const entries = new Map<string, string>();
  for (const [path, target] of Object.entries(manifest().exports)) {
    if (target.default) entries.set(`game-canvas${path.slice(1)}`, join(packageFolder, target.default));
  }
  return {
    name: 'game-canvas:engine',
    resolveId(specifier, importer) {
      if (isEngineImport(specifier)) {
        const id = entries.get(specifier);
        if (!id) this.error(`"${specifier}" is not an entry point. Use one of: ${[...entries.keys()].join(', ')}.`);
        return { id, moduleSideEffects: specifier === 'game-canvas/element' };
      }
      if (importer && isEngineModule(importer) && specifier.startsWith('.')) {
        return { id: resolve(importer, '..', specifier), moduleSideEffects: false };
      }
      return null;
    },
  };
}
