// `Format.tiled(address)` must be ready for any file. Where the build has read the file, it calls the same reader with
// only the parts that were used, and the bundler drops the rest. Any other use of `Format` keeps them all.
import { join } from 'node:path';
import type { Parts } from '../../formats/files/parts.js';
import { libraryFolder } from '../package.js';
import { findNodes, type SyntaxNode } from './syntax.js';

export const FORMATS_ENTRY = 'game-canvas/formats';

/** The export of formats/browser/readers.ts behind each member of `Format`. */
const READERS = new Map([
  ['tiled', 'tiled'],
  ['tiledJson', 'tiled'],
  ['aseprite', 'aseprite'],
  ['atlas', 'atlas'],
  ['bitmapFont', 'bitmapFont'],
]);

const PARTS: Readonly<Record<keyof Parts, readonly [name: string, module: string]>> = {
  xml: ['parseXml', 'src/formats/files/xml.js'],
  zstd: ['unzstd', 'src/formats/tiled/read/zstd.js'],
  blendMode: ['blendMode', 'src/formats/browser/blend-modes.js'],
  otherKind: ['otherKind', 'src/formats/files/other-kinds.js'],
};

interface Node extends SyntaxNode {
  readonly computed?: boolean;
  readonly source?: Node;
  readonly specifiers?: readonly Node[];
  readonly imported?: Node;
  readonly local?: Node;
}

/** A call of a member of `Format`. */
export interface FormatCall {
  readonly member: string;
  readonly callee: SyntaxNode;
}

/** `a.b.c` as its names, or nothing for any other expression. */
function namesOf({ type, name, object, property, computed }: Node): string[] {
  if (type === 'Identifier') return [name!];
  const owner = type === 'MemberExpression' && !computed ? namesOf(object!) : [];
  return owner.length > 0 ? [...owner, property!.name!] : [];
}

/** What a module calls `Format`. A name that it uses other than before a dot may be declared again, and is left out. */
function spellingsOf(tree: unknown): string[] {
  const imports: Node[] = findNodes(
    tree,
    ({ type, source }: Node) => type === 'ImportDeclaration' && source!.value === FORMATS_ENTRY,
  );
  return imports
    .flatMap(({ specifiers }) => specifiers!)
    .flatMap((specifier) => {
      const { name } = specifier.local!;
      const uses = findNodes(tree, (node) => node === specifier || node.name === name || namesOf(node).length > 0);
      if (uses.some((node) => node.name === name)) return [];
      if (specifier.type === 'ImportNamespaceSpecifier') return `${name}.Format`;
      return specifier.imported?.name === 'Format' ? name! : [];
    });
}

/** The calls that are certain to be of `Format`, by their one argument. */
export function findFormatCalls(tree: unknown): Map<SyntaxNode, FormatCall> {
  const spellings = spellingsOf(tree);
  const isFormatCall = ({ type, callee, arguments: given }: SyntaxNode) =>
    type === 'CallExpression' && given!.length === 1 && spellings.includes(namesOf(callee!).slice(0, -1).join('.'));
  return new Map(
    findNodes(tree, isFormatCall).map(({ callee, arguments: given }) => [
      given![0],
      { member: callee!.property!.name!, callee: callee! },
    ]),
  );
}

/** What to call in place of a member, and its second argument. `use` imports an export and gives its name here. */
export function leanCall(
  member: string,
  parts: ReadonlySet<keyof Parts>,
  use: (name: string, file: string) => string,
): [callee: string, parts: string] | undefined {
  const reader = READERS.get(member);
  if (!reader) return undefined;
  const from = (name: string, module: string) => use(name, join(libraryFolder, module));
  const given = [...parts].sort().map((part) => `${part}: ${from(...PARTS[part])}`);
  return [from(reader, 'src/formats/browser/readers.js'), `{ ${given.join(', ')} }`];
}
