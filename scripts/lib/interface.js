// Describes everything that users may rely on, in a form where any change shows in a diff.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './compile.js';
import { isPublished, readDeclarations } from './declarations.js';

export const REPORT_FILE = join(root, 'docs/interface.txt');

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const isNamespace = (symbol) => symbol.declarations?.some(ts.isSourceFile);
const isTopLevel = (node) =>
  ts.isSourceFile((ts.isVariableDeclaration(node) ? node.parent.parent : node).parent ?? node);
const indent = (text) => text.replace(/^(?=.)/gm, '    ');
const section = (title, lines) => `# ${title}\n\n${lines.join('\n')}\n`;

// Where a type is declared is no part of the interface.
function print(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  const statement = ts.isVariableDeclaration(node) ? `const ${text};` : text;
  return statement.replace(/^(export )?(default )?(declare )?/, '').replace(/import\("[^"]+"\)\.|^ *#private;\n/gm, '');
}

function describeTypes({ program, checker, entries, exportsOf, resolve }) {
  const [exported, mentioned, undocumented] = [new Set(), new Set(), []];

  function noteMentions(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const target = symbol && resolve(symbol);
    if (target?.declarations?.some((each) => isPublished(each.getSourceFile()) && isTopLevel(each)))
      mentioned.add(target);
    ts.forEachChild(node, noteMentions);
  }

  function describe(name, symbol, path) {
    if (isNamespace(symbol)) {
      const members = exportsOf(symbol).map(([member, each]) => describe(member, each, path && `${path}.${member}`));
      return `namespace ${name} {\n${indent(members.join('\n'))}\n}`;
    }
    if (path) exported.add(symbol);
    if (path && symbol.getDocumentationComment(checker).length === 0) undocumented.push(path);
    const declarations = (symbol.declarations ?? []).filter((each) => !ts.isNamespaceImport(each));
    declarations.forEach(noteMentions);
    // A module may be exported under the name of a type, as `World` is.
    const modules = (symbol.declarations ?? [])
      .filter(ts.isNamespaceImport)
      .map((each) => describe(name, checker.getSymbolAtLocation(each.parent.parent.moduleSpecifier), path));
    const rename = name === symbol.name ? [] : [`// ${symbol.name} is exported as ${name}`];
    return [...rename, ...modules, ...declarations.map(print).sort()].join('\n');
  }

  const sections = entries.map(({ name, exports }) =>
    section(
      name,
      exports.map(([each, symbol]) => describe(each, symbol, `${name}: ${each}`)),
    ),
  );

  // A merge into one of our own interfaces is printed with that interface.
  const isAmbient = (node) =>
    ts.isModuleDeclaration(node) && !node.name.text.startsWith('.') && !(node.flags & ts.NodeFlags.Namespace);
  const ambient = program
    .getSourceFiles()
    .filter(isPublished)
    .flatMap((file) => file.statements.filter(isAmbient));
  ambient.forEach(noteMentions);
  sections.push(section('Additions to other types', ambient.map(print).sort()));

  // The set grows as it is read, until everything reachable is in it.
  const hidden = [];
  for (const symbol of mentioned) {
    if (!exported.has(symbol) && !isNamespace(symbol)) hidden.push(describe(symbol.name, symbol));
  }
  sections.push(section('Not exported, but part of an exported type', hidden.sort()));
  return { sections, undocumented };
}

function describeErrorCodes({ checker, entries }) {
  const [, symbol] = entries[0].exports.find(([name]) => name === 'ErrorCode');
  return section(
    'Error codes',
    checker
      .getDeclaredTypeOfSymbol(symbol)
      .types.map(({ value }) => value)
      .sort(),
  );
}

function describeElement() {
  const [element] = JSON.parse(readFileSync(join(root, 'dist/custom-elements.json'), 'utf8')).modules[0].declarations;
  const titles = {
    attributes: 'Attributes',
    events: 'Events',
    slots: 'Slots',
    cssParts: 'Parts',
    cssProperties: 'CSS properties',
  };
  const line = ({ name, type }) => `${name || '(default)'}${type ? `: ${type.text}` : ''}`;
  return Object.entries(titles).map(([key, title]) => section(title, element[key].map(line).sort()));
}

async function describeCommands() {
  const { COMMANDS } = await import('../../dist/lib/src/cli/commands/index.js');
  const { optionRows, signature } = await import('../../dist/lib/src/cli/command-line.js');
  const lines = (command) => [
    `game-canvas ${signature(command)}`,
    ...optionRows(command).map(([flag]) => indent(flag)),
  ];
  return section('Command line', COMMANDS.flatMap(lines));
}

/** The report of the built package, and the names of the exports that have no doc comment. */
export async function describeInterface() {
  const declarations = readDeclarations();
  const { sections, undocumented } = describeTypes(declarations);
  const heading =
    'The public interface of game-canvas. "npm run interface" writes this file, and the tests compare it.\n';
  const parts = [
    heading,
    ...describeElement(),
    describeErrorCodes(declarations),
    await describeCommands(),
    ...sections,
  ];
  return { report: parts.join('\n'), undocumented };
}
