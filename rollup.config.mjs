import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify } from 'terser';
import { engineSources } from './scripts/lib/compile.js';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const plugins = () => [engineSources(), nodeResolve({ browser: true }), commonjs({ exclude: /howler/ })];
const terser = { name: 'terser', renderChunk: (code) => minify(code, { module: true, sourceMap: true }) };

// The scripts and tests of this repository import build.js directly.
const TOOLS = ['src/cli/main.ts', 'src/cli/build.ts'];

rmSync('dist', { recursive: true, force: true });

/** One file for each source module, so that a game's bundler can drop what the game does not use. */
const library = {
  input: [...readdirSync('src/entries').map((file) => `src/entries/${file}`), ...TOOLS],
  external: (id) => isBuiltin(id) || id in dependencies,
  preserveSymlinks: true,
  plugins: plugins(),
  output: {
    dir: 'dist/lib',
    preserveModules: true,
    preserveModulesRoot: '.',
    sourcemap: true,
    // npm leaves folders named node_modules out of a package.
    entryFileNames: ({ name }) => `${name.replace(/^.*node_modules/, 'vendor')}.js`,
  },
};

/** The engine in one file, for pages with no build step. */
const bundle = {
  input: 'src/entries/bundle.ts',
  plugins: plugins(),
  output: { file: 'dist/game-canvas.js', sourcemap: true, inlineDynamicImports: true, plugins: [terser] },
};

export default process.env.LIB_ONLY ? [library] : [library, bundle];
