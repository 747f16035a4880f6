// Compiles the TypeScript samples of Markdown pages against the published types, all in one program.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { root } from './compile.js';
import { COMPILER_OPTIONS, TYPED_ENTRIES, isPublished } from './declarations.js';

const FENCE = /^( *)```(tsx?|typescript)\b.*\r?\n([^]*?)^\1```/gm;
const MODULE_NOT_FOUND = 2307;

/** Every Markdown page that users read. */
export const manualPages = () =>
  ['README.md', ...readdirSync(join(root, 'docs'), { recursive: true }).map((file) => join('docs', file))]
    .filter((file) => file.endsWith('.md') && existsSync(join(root, file)))
    .map((file) => join(root, file));

// Each page is a folder. A sample that starts with a comment such as `// src/game.ts` is that file in it.
function samplesIn(page, pageIndex) {
  const text = readFileSync(page, 'utf8');
  const names = new Set();
  return [...text.matchAll(FENCE)].map(({ 2: language, 3: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    const given = /^\s*\/\/ ([\w./-]+\.tsx?)\s*$/m.exec(code.split('\n')[0])?.[1];
    const name = given && !names.has(given) ? given : `line-${line}.${language === 'tsx' ? 'tsx' : 'ts'}`;
    names.add(name);
    return [join(root, '.cache/samples', String(pageIndex), name), { page, line, code }];
  });
}

/** Gives the number of samples, and their errors as `page:line: message`. Errors in the published types count too. */
export function checkSamples(pages) {
  const samples = new Map(pages.flatMap(samplesIn));
  const options = { ...COMPILER_OPTIONS, types: ['node'], typeRoots: [join(root, 'node_modules/@types')] };
  const disk = ts.createCompilerHost(options);
  const host = ts.createCompilerHost(options);
  host.directoryExists = undefined;
  host.fileExists = (file) => samples.has(resolve(file)) || disk.fileExists(file);
  host.readFile = (file) => samples.get(resolve(file))?.code ?? disk.readFile(file);
  const program = ts.createProgram([...samples.keys(), ...TYPED_ENTRIES.map(([, file]) => file)], options, host);

  const errors = program
    .getSourceFiles()
    .filter((file) => samples.has(resolve(file.fileName)) || isPublished(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .filter((error) => isPublished(error.file) || !namesReadersOwnFile(error))
    .map(({ file, start, messageText }) => {
      const { page = file.fileName, line = 0 } = samples.get(resolve(file.fileName)) ?? {};
      const place = `${relative(root, page)}:${line + file.getLineAndCharacterOfPosition(start).line + 1}`;
      return `${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  return { count: samples.size, errors };
}

const namesReadersOwnFile = ({ code, file, start }) => code === MODULE_NOT_FOUND && file.text[start + 1] === '.';
