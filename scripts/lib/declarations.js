// Reads the published types, which are what a user's compiler sees.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './compile.js';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The declaration file of each entry point, by the name it is imported under. */
export const TYPED_ENTRIES = Object.entries(exports)
  .filter(([, target]) => target.types)
  .map(([path, target]) => [`game-canvas${path.slice(1)}`, join(root, target.types)]);

/** A strict user's settings. */
export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: [],
  paths: Object.fromEntries(TYPED_ENTRIES.map(([name, file]) => [name, [file]])),
};

export const isPublished = (file) => join(file.fileName).startsWith(join(root, 'dist', 'types'));

export function readDeclarations() {
  const program = ts.createProgram(
    TYPED_ENTRIES.map(([, file]) => file),
    COMPILER_OPTIONS,
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  /** A module's exports as `[name, symbol]`, in order of name. */
  const exportsOf = (module) =>
    (module ? checker.getExportsOfModule(module) : [])
      .map((symbol) => [symbol.name, resolve(symbol)])
      .sort(([a], [b]) => (a < b ? -1 : 1));

  // An entry point without its file is for publint to report.
  const entries = TYPED_ENTRIES.flatMap(([name, path]) => {
    const file = program.getSourceFile(path);
    return file ? { name, exports: exportsOf(checker.getSymbolAtLocation(file)) } : [];
  });
  if (entries.length < 2) throw new Error('The package has no types. Run "npm run build" first.');
  return { program, checker, entries, exportsOf, resolve };
}
