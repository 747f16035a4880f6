import { relative, resolve, sep } from 'node:path';
import type { Plugin } from 'rollup';
import { copyrights, entryPoints, libraryFolder } from '../package.js';

export const isEngineModule = (id: string): boolean => resolve(id).startsWith(libraryFolder + sep);

/** An engine module's path in the library folder, such as `src/math/dice.js`. */
export const libraryPathOf = (id: string): string => relative(libraryFolder, id).replaceAll(sep, '/');

/** Resolves `game-canvas` to the package that is running, so a game builds wherever its files are. */
export function engine(): Plugin {
  const entries = entryPoints();
  return {
    name: 'game-canvas:engine',

    resolveId(specifier, importer) {
      if (/^game-canvas($|\/)/.test(specifier)) {
        const id = entries.get(specifier);
        if (!id) this.error(`"${specifier}" is not an entry point. Use one of: ${[...entries.keys()].join(', ')}.`);
        return { id, moduleSideEffects: specifier === 'game-canvas/element' };
      }
      if (importer && isEngineModule(importer) && specifier.startsWith('.')) {
        return { id: resolve(importer, '..', specifier), moduleSideEffects: false };
      }
      return null;
    },

    // The licences ask that a copy carries its notice. A game names only the libraries that it holds.
    banner({ modules }) {
      const used = Object.keys(modules).filter((id) => isEngineModule(id) && modules[id].renderedLength > 0);
      const notices = copyrights();
      const lines = new Set(used.flatMap((id) => notices[libraryPathOf(id)] ?? []));
      return lines.size > 0 ? `/*! ${[...lines].join('\n')} */` : '';
    },
  };
}
