// TypeScript's language service over one source file. It reads the code, and never runs it.
import ts from 'typescript';

const SOURCE = '/game.ts';

/** Takes the contents of types.json. Each method takes the whole source, and offsets count from its start. */
export function createLanguageService({ compilerOptions, files }) {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, '/');
  const texts = new Map(Object.entries(files));
  let version = 0;
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
    getScriptFileNames: () => [SOURCE],
    getScriptVersion: (path) => `${path === SOURCE ? version : 0}`,
    getScriptSnapshot: (path) => (texts.has(path) ? ts.ScriptSnapshot.fromString(texts.get(path)) : undefined),
    fileExists: (path) => texts.has(path),
    readFile: (path) => texts.get(path),
  });

  function reading(source) {
    if (source !== texts.get(SOURCE)) version++;
    texts.set(SOURCE, source);
    return service;
  }

  return {
    /** The type errors, in the order of the source. */
    check: (source) =>
      reading(source)
        .getSemanticDiagnostics(SOURCE)
        .map(({ file, start, length, messageText }) => ({
          from: start,
          to: start + length,
          line: file.getLineAndCharacterOfPosition(start).line + 1,
          message: ts.flattenDiagnosticMessageText(messageText, '\n'),
        })),

    /** The members that may be written at an offset: after a dot, or in an object of a known type. */
    complete(source, offset) {
      const found = reading(source).getCompletionsAtPosition(SOURCE, offset, {});
      return found?.isMemberCompletion ? found.entries.map(({ name, kind }) => ({ label: name, type: kind })) : [];
    },

    /** The type and the doc comment of the name at an offset, if there is one. */
    describe(source, offset) {
      const info = reading(source).getQuickInfoAtPosition(SOURCE, offset);
      if (!info) return undefined;
      const [signature, comment] = [info.displayParts, info.documentation].map(ts.displayPartsToString);
      return { from: info.textSpan.start, to: ts.textSpanEnd(info.textSpan), signature, comment };
    },
  };
}
