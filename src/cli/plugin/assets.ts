import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import MagicString from 'magic-string';
import type { Plugin, PluginContext } from 'rollup';
import { messageOf } from '../../core/error.js';
import { PACK_MARK } from '../../formats/files/pack.js';
import { isFile } from '../files.js';
import { mediaTypeOf } from '../media-types.js';
import { loadForBuild } from '../references.js';
import { shown } from '../text.js';
import { isEngineModule } from './engine.js';
import { FORMATS_ENTRY, findFormatCalls, leanCall } from './lean-formats.js';
import { constantText, findNodes, isAssetUrl } from './syntax.js';

// Each file becomes a module that exports its address, so one that is named twice is carried once.
// The suffix keeps other plugins from taking it for JSON or CSS.
const [PREFIX, SUFFIX] = ['\0game-canvas-asset:', '.address'];

/** The file that a module carries, if it is an asset. */
export const assetFileOf = (id: string): string | undefined =>
  id.startsWith(PREFIX) ? id.slice(PREFIX.length, -SUFFIX.length) : undefined;

export const dataUrl = (name: string, bytes: Buffer): string =>
  `data:${mediaTypeOf(name)};name=${encodeURIComponent(name)};base64,${bytes.toString('base64')}`;

/** Carries the file of each `new URL('./file', import.meta.url)` in the module, or beside it if over the limit. */
export function assets(inlineLimit = Infinity): Plugin & { configureServer(): void } {
  /** The expression for a file's address in the built game. */
  function addressOf(file: string, context: PluginContext): string {
    context.addWatchFile(file);
    const [name, source] = [basename(file), readFileSync(file)];
    if (source.length <= inlineLimit) return JSON.stringify(dataUrl(name, source));
    return `import.meta.ROLLUP_FILE_URL_${context.emitFile({ type: 'asset', name, source })}`;
  }

  /** The expression for the address of a file that brings others with it. formats/files/pack.ts gives its form. */
  function packOf(file: string, references: [string, string][], carry: (file: string) => string): string {
    const slot = (path: string) => `\${${carry(path)}}`;
    const beside = () => `data:,${PACK_MARK}.#${slot(file)}#..#${encodeURIComponent(basename(file))}#`;
    const start = statSync(file).size <= inlineLimit ? slot(file) + PACK_MARK : beside();
    return `\`${start}${references.map(([key, path]) => `${key}#${slot(path)}`).join('#')}\``;
  }

  return {
    name: 'game-canvas:assets',

    // Vite's dev server cannot emit files.
    configureServer() {
      inlineLimit = Infinity;
    },

    resolveId: (specifier) => (assetFileOf(specifier) ? { id: specifier, moduleSideEffects: false } : null),

    load(id) {
      const file = assetFileOf(id);
      return file ? { code: `export default ${addressOf(file, this)};`, map: { mappings: '' } } : null;
    },

    async transform(code, id) {
      if (!code.includes('import.meta.url') || !/\.m?[jt]sx?$/.test(id) || isEngineModule(id)) return null;
      const edited = new MagicString(code);
      let count = 0;
      /** Imports an export, and gives the name that it has here. */
      const use = (name: string, module: string) => {
        edited.append(`\nimport { ${name} as __asset${++count} } from ${JSON.stringify(module)};`);
        return `__asset${count}`;
      };
      const carry = (file: string) => use('default', PREFIX + file + SUFFIX);
      const tree = this.parse(code);
      const calls = findFormatCalls(tree);
      // A game that shares its engine with others must not bring modules of its own from it.
      const entry = calls.size > 0 ? await this.resolve(FORMATS_ENTRY, id) : null;
      const ownsEngine = entry && !entry.external && isEngineModule(entry.id);
      for (const node of findNodes(tree, isAssetUrl)) {
        const { start, end, arguments: given } = node;
        const reference = constantText(given![0]);
        const file = reference && fileNamed(reference, id);
        // What a library does with its own address is nothing that the author could mend.
        if (id.includes('node_modules') && !(file && isFile(file))) continue;
        if (reference === undefined) {
          this.warn(
            `${code.slice(start, end)} is computed as the game runs, so its file is not in the build. ` +
              'Write the path as a plain string, or put the file beside the built module yourself.',
          );
          continue;
        }
        if (!file) continue;
        this.addWatchFile(file);
        if (!isFile(file)) {
          this.error(`The asset "${reference}" is missing: there is no file ${shown(file)}. Check the path.`);
        }
        const call = calls.get(node);
        const before = /(\w+\.\w+)\(\s*$/.exec(code.slice(Math.max(0, start - 200), start))?.[1] ?? '';
        const { references, warnings, parts } = await loadForBuild(
          file,
          call ? `Format.${call.member}` : before,
          (path) => this.addWatchFile(path),
        ).catch((error: unknown) => this.error(messageOf(error)));
        for (const warning of warnings) this.warn(warning);
        const address = references.length > 0 ? packOf(file, references, carry) : carry(file);
        edited.update(start, end, `/* @__PURE__ */ new URL(${address})`);
        // Within a second pair of parentheses, another argument would make a comma expression.
        const isBare = call && code.slice(call.callee.end, start).split('(').length === 2;
        const lean = isBare && ownsEngine && leanCall(call.member, parts, use);
        if (lean) edited.update(call.callee.start, call.callee.end, lean[0]).appendLeft(end, `, ${lean[1]}`);
      }
      return edited.hasChanged() ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) } : null;
    },
  };
}

/** The local file that a reference names. Folders and addresses on a server are the game's own business. */
function fileNamed(reference: string, importer: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/|$)/i.test(reference)) return undefined;
  const url = new URL(reference.replace(/%(?![\da-f]{2})/gi, '%25'), pathToFileURL(importer));
  return url.pathname.endsWith('/') ? undefined : fileURLToPath(url);
}
