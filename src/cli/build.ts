import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { type OutputAsset, type Plugin, type RollupError, type RollupLog, rollup } from 'rollup';
import { BuildError, describeLog } from './build-error.js';
import { findEntry } from './entry.js';
import { minifier } from './minifier.js';
import { gameCanvas } from './plugin/index.js';

export interface BuildOptions {
  /** The path of a TypeScript or JavaScript module whose default export is a game. */
  readonly entry: string;
  /** The module's own file name, which its source map refers to. */
  readonly fileName?: string;
  /** True unless set. */
  readonly minify?: boolean;
  readonly sourcemap?: boolean;
  /** An asset of more bytes than this goes in `files`, not in the module. */
  readonly inlineLimit?: number;
  readonly debug?: boolean;
  /** Further rollup plugins, which run first. */
  readonly plugins?: readonly Plugin[];
}

export interface BuiltGame {
  /** One ES module that defines the element, registers the game and exports it. */
  readonly code: string;
  /** What belongs beside the module, by file name: its source map and its large assets. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  /** The code that each module gave, before minifying, by its path. */
  readonly modules: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
  /** Every file that was read. */
  readonly watchFiles: readonly string[];
}

const FATAL = ['UNRESOLVED_IMPORT', 'MISSING_EXPORT'];
const HARMLESS = ['CIRCULAR_DEPENDENCY', 'THIS_IS_UNDEFINED', 'INVALID_ANNOTATION', 'MODULE_LEVEL_DIRECTIVE'];

/** Bundles a game with the parts of the engine that it uses, and its assets. It writes nothing. */
export async function buildGame(options: BuildOptions): Promise<BuiltGame> {
  const { fileName = 'game.js', minify = true, sourcemap = false, inlineLimit, debug, plugins = [] } = options;
  const entry = findEntry(options.entry);
  const warnings: string[] = [];
  try {
    const bundle = await rollup({
      input: entry,
      plugins: [
        ...plugins,
        gameCanvas({ games: [entry], inlineLimit, debug }),
        nodeResolve({ browser: true, preferBuiltins: false }),
        commonjs({ include: [/node_modules[\\/](?!game-canvas[\\/])/, /\.cjs$/] }),
      ],
      onLog(level, log: RollupLog, handle) {
        if (FATAL.includes(log.code!)) handle('error', log);
        else if (level === 'warn' && !HARMLESS.includes(log.code!)) warnings.push(describeLog(log, entry));
      },
    });
    const { output } = await bundle.generate({
      entryFileNames: fileName,
      assetFileNames: '[name]-[hash][extname]',
      inlineDynamicImports: true,
      generatedCode: 'es2015',
      freeze: false,
      sourcemap,
      plugins: minify ? [minifier()] : [],
    });
    await bundle.close();
    const [chunk, ...beside] = output;
    return {
      code: chunk.code,
      files: new Map((beside as OutputAsset[]).map((file) => [file.fileName, file.source])),
      modules: new Map(Object.entries(chunk.modules).map(([id, { code }]) => [id, code ?? ''])),
      warnings,
      watchFiles: bundle.watchFiles,
    };
  } catch (error) {
    throw new BuildError(describeLog(error as RollupError, entry), (error as RollupError).watchFiles);
  }
}
