import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { type OutputAsset, type Plugin, type RollupError, type RollupLog, rollup } from 'rollup';
import { BuildError, describeLog } from './build-error.js';
import { CLASSIC_SCRIPT } from './classic-script.js';
import { findEntry } from './entry.js';
import { type GameFacts, inspectGame } from './inspect.js';
import { minifier } from './minifier.js';
import { gameCanvas } from './plugin/index.js';
import { narrowEntries } from './plugin/narrow-entries.js';
import { shown } from './text.js';

export interface BuildOptions {
  /** The path of a TypeScript or JavaScript module whose default export is a game. */
  readonly entry: string;
  /** The module's own file name, which its source map refers to. */
  readonly fileName?: string;
  /** An ES module unless set. */
  readonly format?: 'module' | 'script';
  /** Runs the top level of the game, to refuse what is not one and to fill in `facts`. */
  readonly inspect?: boolean;
  /** True unless set. */
  readonly minify?: boolean;
  readonly sourcemap?: boolean;
  /** An asset of more bytes than this goes in `files`, not in the module. */
  readonly inlineLimit?: number;
  readonly debug?: boolean;
  /** The source of a module to build in place of the entry, given the entry's real path. It exports the game. */
  readonly start?: (entry: string) => string;
  /** Further rollup plugins, which run first. */
  readonly plugins?: readonly Plugin[];
}

export interface BuiltGame {
  /** It defines the element and registers the game. A module also exports it. */
  readonly code: string;
  /** Absent unless `inspect` was set, and the game's top level runs without a browser. */
  readonly facts?: GameFacts;
  /** What belongs beside the module, by file name: its source map and its large assets. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  /** The code that each module gave, before minifying, by its path. */
  readonly modules: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
  /** Every file that was read. */
  readonly watchFiles: readonly string[];
}

const START = '\0game-canvas-start';

const startModule = (code: string): Plugin => ({
  name: 'game-canvas:start',
  resolveId: (specifier) => (specifier === START ? START : null),
  load: (id) => (id === START ? code : null),
});

const FATAL = ['UNRESOLVED_IMPORT', 'MISSING_EXPORT'];
const HARMLESS = [
  'CIRCULAR_DEPENDENCY',
  'THIS_IS_UNDEFINED',
  'INVALID_ANNOTATION',
  'MODULE_LEVEL_DIRECTIVE',
  'MISSING_NAME_OPTION_FOR_IIFE_EXPORT',
];

/** Bundles a game with the parts of the engine that it uses, and its assets. It writes nothing. */
export async function buildGame(options: BuildOptions): Promise<BuiltGame> {
  const { fileName = 'game.js', minify = true, sourcemap = false, inlineLimit, debug, plugins = [] } = options;
  const entry = findEntry(options.entry);
  const warnings: string[] = [];
  try {
    const bundle = await rollup({
      input: options.start ? START : entry,
      plugins: [
        options.start && startModule(options.start(entry)),
        ...plugins,
        narrowEntries(),
        gameCanvas({ games: [entry], inlineLimit, debug }),
        nodeResolve({ browser: true, preferBuiltins: false }),
        commonjs({ include: [/node_modules[\\/](?!game-canvas[\\/])/, /\.cjs$/] }),
      ],
      onLog(level, log: RollupLog, handle) {
        if (FATAL.includes(log.code!)) handle('error', log);
        else if (level === 'warn' && !HARMLESS.includes(log.code!)) warnings.push(describeLog(log, entry));
      },
    });
    let inspection: ReturnType<typeof inspectGame> | undefined;
    const inspect = () => (options.inspect ? (inspection ??= inspectGame(bundle)) : undefined);
    const script = options.format === 'script' ? CLASSIC_SCRIPT : undefined;
    const { output } = await bundle.generate({
      entryFileNames: fileName,
      assetFileNames: '[name]-[hash][extname]',
      inlineDynamicImports: true,
      generatedCode: 'es2015',
      freeze: false,
      sourcemap,
      ...script,
      plugins: [script?.plugins, minify && minifier(inspect)],
    });
    const facts = await inspect();
    if (facts === 'not-a-game') {
      throw new Error(`The default export of ${shown(entry)} is not a game. Export what defineGame({ … }) returns.`);
    }
    await bundle.close();
    const [chunk, ...beside] = output;
    return {
      code: chunk.code,
      facts,
      files: new Map((beside as OutputAsset[]).map((file) => [file.fileName, file.source])),
      modules: new Map(Object.entries(chunk.modules).map(([id, { code }]) => [id, code ?? ''])),
      warnings: [...new Set(warnings)],
      watchFiles: bundle.watchFiles,
    };
  } catch (error) {
    throw new BuildError(describeLog(error as RollupError, entry), (error as RollupError).watchFiles);
  }
}
