import { chmodSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify } from '@swc/core';
import { transform } from 'esbuild';
import { engineSources, root, scriptOf } from './scripts/lib/compile.js';
import { inlineConstants } from './scripts/lib/inline-constants.js';
import { banner, notices } from './scripts/lib/notices.js';

const { bin, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const plugins = () => [engineSources(), nodeResolve({ browser: true }), commonjs()];
// As in src/cli/minifier.ts, esbuild names the private members, and swc does the rest.
const shortenNames = {
  name: 'shorten-names',
  renderChunk: (code) => transform(code, { minifyIdentifiers: true, charset: 'utf8', sourcemap: true }),
};
const minifier = (compress = {}) => ({
  name: 'minify',
  renderChunk: (code, chunk) =>
    minify(code, {
      module: true,
      ecma: 2020,
      compress: { passes: 3, ...compress },
      mangle: { keep_private_props: true },
      format: { comments: false, preamble: banner(chunk) },
      sourceMap: true,
    }),
});
// npm sets this when it installs, but a project that links to this checkout sees each new build.
const executable = { name: 'executable', writeBundle: () => chmodSync(bin['game-canvas'], 0o755) };

// Not entry points, but loaded by path: the command line, what our own scripts use of it, and the scripts of its pages.
const TOOLS = [
  'src/cli/main.ts',
  'src/cli/build.ts',
  'src/cli/verify-worker.ts',
  'src/cli/shared-engine.ts',
  'src/runtime/debug/live-reload.ts',
  'src/runtime/debug/fake-portal.ts',
  ...readdirSync('src/runtime/targets').map((file) => `src/runtime/targets/${file}`),
];

const { LIB_ONLY, BUNDLE_ONLY } = process.env;
if (!BUNDLE_ONLY) rmSync('dist', { recursive: true, force: true });

/** One file for each source module, so that a game's bundler can drop what the game does not use. */
const library = {
  input: [...readdirSync('src/entries').map((file) => `src/entries/${file}`), ...TOOLS],
  external: (id) => isBuiltin(id) || id in dependencies,
  preserveSymlinks: true,
  plugins: [...plugins(), inlineConstants(join(root, 'src/physics')), notices(), executable],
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
  output: {
    file: 'dist/game-canvas.js',
    sourcemap: true,
    inlineDynamicImports: true,
    // src/cli/minifier.ts says why code that runs in every frame needs `keep_fnames`.
    plugins: [shortenNames, minifier({ keep_fnames: true })],
  },
};

const shellFile = {
  name: 'shell-file',
  async generateBundle() {
    const script = await scriptOf('elements/frame/shell.ts');
    const source = `<!doctype html><html lang="en"><title>Game</title><body><script>${script}</script></body></html>\n`;
    this.emitFile({ type: 'asset', fileName: 'game-frame-shell.html', source });
  },
};

/** `<game-frame>` alone, and the file that it loads on a page with a strict policy. */
const frame = {
  input: 'src/entries/frame.ts',
  plugins: [...plugins(), shellFile],
  output: { file: 'dist/game-frame.js', sourcemap: true, plugins: [shortenNames, minifier()] },
};

/** `defineStore` alone, for a page that keeps its games' saves and has no build step. */
const store = {
  input: 'elements/define-store.ts',
  plugins: plugins(),
  output: { file: 'dist/game-store.js', sourcemap: true, plugins: [minifier()] },
};

export default [...(BUNDLE_ONLY ? [] : [library]), ...(LIB_ONLY ? [] : [bundle, frame, store])];
