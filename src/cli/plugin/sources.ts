import { basename, extname, isAbsolute, resolve } from 'node:path';
import { type Loader, type TransformFailure, transform } from 'esbuild';
import type { Plugin } from 'rollup';
import { isFile, readText } from '../files.js';
import { mediaTypeOf } from '../media-types.js';
import { shown } from '../text.js';

const LOADERS: Readonly<Record<string, Loader>> = { '.ts': 'ts', '.mts': 'ts', '.json': 'json' };

/** TypeScript and JSON for rollup. Vite has its own, so there it stands aside. */
export const sources = (): Plugin & { apply(): boolean } => ({
  name: 'game-canvas:sources',
  apply: () => false,

  resolveId(specifier, importer) {
    if (!importer || !(specifier.startsWith('.') || isAbsolute(specifier))) return null;
    const path = resolve(importer, '..', specifier);
    const typed = path.replace(/\.(m?)js$/, '.$1ts');
    const endings = ['.ts', '.js', '/index.ts', '/index.js'];
    // In TypeScript, a.js means a.ts. Anywhere else, a file that is there means itself.
    const named = /\.m?ts$/.test(importer) ? [typed, path] : [path, typed];
    const found = [...named, ...endings.map((ending) => resolve(path + ending))].find(isFile);
    // A package's own JavaScript is left to the resolver that reads its package.json.
    return found && !importer.includes('node_modules') ? found : null;
  },

  load(id) {
    if (!isFile(id)) return null;
    this.addWatchFile(id);
    if (mediaTypeOf(id).match(/^(image|audio|font)/)) {
      this.error(
        `${shown(id)} is not a module. Name an asset by address: new URL('./${basename(id)}', import.meta.url).`,
      );
    }
    return /\.(m?[jt]s|json)$/.test(id) ? readText(id) : null;
  },

  async transform(source, id) {
    const loader = LOADERS[extname(id)];
    if (!loader || id.startsWith('\0')) return null;
    try {
      const { code, map } = await transform(source, { loader, format: 'esm', target: 'es2022', sourcemap: true });
      return { code, map };
    } catch (error) {
      const [first] = (error as TransformFailure).errors ?? [];
      if (!first) throw error;
      this.error(first.text, first.location ?? undefined);
    }
  },
});
