// How the engine's sources become JavaScript. The build and the test server share it, so tests run what ships.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { minify } from '@swc/core';
import { build, transform } from 'esbuild';
import MagicString from 'magic-string';
import { parseAst } from 'rollup/parseAst';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const DEFERRED = '?deferred';
const SCRIPT = '?script';
const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } };
// The elements are made seldom, and are shorter with their fields left as they are written.
const nativeFields = { compilerOptions: { ...tsconfigRaw.compilerOptions, useDefineForClassFields: true } };
// Safari before 16.4 cannot read these, and would not get as far as saying that it is too old.
const supported = { 'class-static-blocks': false };

/** The source file that an import names, or undefined for a package. */
export function resolveSource(specifier, importer) {
  const query = [DEFERRED, SCRIPT].find((query) => specifier.endsWith(query));
  if (query) return resolveSource(specifier.slice(0, -query.length), importer) + query;
  const entry = /^game-canvas(?:\/(.+))?$/.exec(specifier);
  if (entry) return join(root, 'src/entries', `${entry[1] ?? 'index'}.ts`);
  if (!specifier.startsWith('.') || !importer) return undefined;
  const file = resolve(dirname(importer), specifier);
  return [file.replace(/\.js$/, '.ts'), file].find(existsSync);
}

/** The module for a source file, as `{ code, map }`, or undefined if the file is plain JavaScript. */
export async function compile(id, sourcemap = true) {
  if (id.endsWith(DEFERRED)) return { code: await defer(id.slice(0, -DEFERRED.length)) };
  if (id.endsWith(SCRIPT)) return { code: await quote(id.slice(0, -SCRIPT.length)) };
  if (id.endsWith('.glsl')) return { code: `export default ${JSON.stringify(shrinkGlsl(readFileSync(id, 'utf8')))};` };
  // The XML parser is published as CommonJS, which a browser cannot import, but its sources come with it.
  if (/parse-xml.dist.browser\.js$/.test(id)) return { code: await bundle(join(id, '../../src/index.ts')) };
  if (/quickhull3d.dist.index\.js$/.test(id)) return { code: await bundle(id, { plugins: [withoutDebug] }) };
  if (!id.endsWith('.ts')) return undefined;
  const options = { loader: 'ts', target: 'es2022', sourcefile: id, sourcemap, supported, tsconfigRaw };
  const { code, map } = await transform(readFileSync(id, 'utf8'), options);
  return { code, map: map || undefined };
}

/** The rollup plugin for the engine's own sources. */
export const engineSources = () => ({ name: 'engine-sources', resolveId: resolveSource, load: (id) => compile(id) });

async function bundle(file, options) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    supported,
    legalComments: 'none',
    absWorkingDir: root,
    preserveSymlinks: true,
    tsconfigRaw,
    ...options,
  });
  return outputFiles[0].text;
}

// An element touches the DOM as it loads. Inside a function it cannot throw in Node, and only a page's first game runs it.
async function defer(file) {
  const code = await bundle(file, { plugins: [withScripts, withoutEngine(file)], tsconfigRaw: nativeFields });
  const imports = parseAst(code).body.filter(({ type }) => type === 'ImportDeclaration');
  const body = new MagicString(code);
  for (const { start, end } of imports) body.remove(start, end);
  return [...imports.map(({ start, end }) => code.slice(start, end)), `export default function run() {\n${body}}`].join(
    '\n',
  );
}

/** Leaves what `entry` uses of src/ as imports, so that a game and its element share one copy. */
const withoutEngine = (entry) => ({
  name: 'without-engine',
  setup(bundler) {
    bundler.onResolve({ filter: /\/src\// }, ({ path, resolveDir }) => ({
      path: relative(dirname(entry), join(resolveDir, path)).replaceAll(sep, '/'),
      external: true,
    }));
  },
});

const withScripts = {
  name: 'with-scripts',
  setup(bundler) {
    bundler.onResolve({ filter: /\?script$/ }, ({ path, importer }) => ({
      path: relative(root, resolveSource(path, importer)),
      namespace: 'script',
    }));
    bundler.onLoad({ filter: /./, namespace: 'script' }, async ({ path }) => ({
      contents: (await compile(join(root, path))).code,
    }));
  },
};

// A worker's or a frame's whole program as a string, so that it needs no file of its own. No later tool can minify inside it.
const quote = async (file) => `export default ${JSON.stringify(await scriptOf(file))};`;

export async function scriptOf(file) {
  const options = { ecma: 2020, compress: { passes: 3 }, mangle: { keep_private_props: true }, module: false };
  return (await minify(await bundle(file, { format: 'iife', minifyIdentifiers: true }), options)).code;
}

// quickhull3d loads only when bundled, and its logger, `debug`, would read and write the host page's localStorage.
const withoutDebug = {
  name: 'without-debug',
  setup(bundler) {
    bundler.onResolve({ filter: /^debug$/ }, ({ path }) => ({ path, namespace: 'silent' }));
    bundler.onLoad({ filter: /./, namespace: 'silent' }, () => ({ contents: 'export default () => () => {};' }));
  },
};

// A sign before another sign keeps its space, or the two would make `--`.
const PUNCTUATION = /\s*([{}()[\],;=*/<>?:&|]|(?<![+-]\s*)[+-](?!\s+[+-]))\s*/g;

// Every game carries these strings. Directives keep their own lines.
const shrinkGlsl = (source) =>
  source
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => (line.startsWith('#') ? `\n${line}\n` : `${line} `.replace(PUNCTUATION, '$1')))
    .join('')
    .replace(/\n+/g, '\n')
    .replace(/^\n(?=#version)/, '');
