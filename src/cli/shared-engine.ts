import { basename, join } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'rollup';
import { isFile } from './files.js';
import { copyrights, entryPoints, libraryFolder } from './package.js';

// The dev server and the examples of the site load the engine once, apart from the games. A build then takes
// milliseconds, and a model that outlives its game still holds values of the same engine.

/** The whole engine as a few modules, by file name: one for each entry point, and the chunks that they share. */
export async function buildSharedEngine({ minify = false, extra = [] as string[] } = {}): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    entryPoints: [...entryPoints().values(), ...extra.map((path) => join(libraryFolder, path))].filter(isFile),
    entryNames: '[name]',
    outdir: libraryFolder,
    bundle: true,
    splitting: true,
    write: false,
    format: 'esm',
    logLevel: 'silent',
    minify,
    banner: { js: `/*! ${[...new Set(Object.values(copyrights()).flat())].join('\n')} */` },
  });
  return new Map(outputFiles.map((file) => [basename(file.path), file.text]));
}

/** Leaves the engine out of a game, which imports it from the folder at this address. */
export function useSharedEngine(address: string): Plugin {
  const entries = entryPoints();
  return {
    name: 'game-canvas:shared-engine',
    resolveId(specifier) {
      const file = entries.get(specifier);
      return file ? { id: address + basename(file), external: true } : null;
    },
  };
}
