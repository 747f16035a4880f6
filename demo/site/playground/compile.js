// Turns one TypeScript file into JavaScript, in a browser or in Node. Every step keeps each line where it was.
import { parse } from 'acorn';
import { simple as walk } from 'acorn-walk';
import MagicString from 'magic-string';
import { transform } from 'sucrase';

/** A mistake in the source. `line` counts from 1. */
export class CompileError extends Error {
  constructor(message, line) {
    super(message);
    this.line = line;
  }
}

const LOOPS = ['ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement'];

const refuse = (node, message) => {
  throw new CompileError(message, node.loc.start.line);
};

/** Sucrase passes over many mistakes, such as a name that is declared twice, so Acorn reads what it wrote. */
function stripTypes(source) {
  try {
    const { code } = transform(source, { transforms: ['typescript'], disableESTransforms: true });
    return { code, tree: parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true }) };
  } catch (error) {
    throw new CompileError(error.message.replace(/ \(\d+:\d+\)$/, ''), error.loc?.line);
  }
}

function checkImport({ source, specifiers = [] }, exports) {
  const entries = Object.keys(exports);
  if (!entries.includes(source.value)) {
    refuse(source, `"${source.value}" cannot be imported here. Use one of: ${entries.join(', ')}.`);
  }
  for (const specifier of specifiers.filter(({ type }) => type !== 'ImportNamespaceSpecifier')) {
    const name = specifier.type === 'ImportDefaultSpecifier' ? 'default' : (specifier.imported ?? specifier.local).name;
    if (exports[source.value].includes(name)) continue;
    const home = entries.find((entry) => exports[entry].includes(name));
    refuse(specifier, `${source.value} has no export named ${name}.${home ? ` Import it from '${home}'.` : ''}`);
  }
}

const exportsDefault = ({ type, specifiers }) =>
  type === 'ExportDefaultDeclaration' || specifiers?.some(({ exported }) => exported?.name === 'default');

const isAssetUrl = ({ callee, arguments: given }) => callee.name === 'URL' && given[1]?.object?.type === 'MetaProperty';

/**
 * Gives an ES module with its assets inside.
 *
 * - `exports` lists the names in each module that may be imported, and `importFrom` gives that module's address.
 * - `files` holds the address of each asset, by its path in the source.
 * - `inLoops` is a statement to put first in every loop.
 */
export function compile(source, { exports, files, importFrom = (entry) => entry, inLoops }) {
  const { code, tree } = stripTypes(source);
  const edited = new MagicString(code);
  const replace = ({ start, end }, text) =>
    edited.update(start, end, text + code.slice(start, end).replace(/[^\n]/g, ''));

  function addressOf(path) {
    if (Object.hasOwn(files, path.value)) return JSON.stringify(files[path.value]);
    if (/^data:/.test(path.value)) return path.raw;
    const known = Object.keys(files).filter((file) => /^\.\/[^/]+$/.test(file));
    refuse(
      path,
      `There is no file ${path.raw ?? 'by a computed path'} here. Use a data: address, or one of: ${known.join(', ')}.`,
    );
  }

  for (const node of tree.body.filter(({ source }) => source)) {
    checkImport(node, exports);
    replace(node.source, JSON.stringify(importFrom(node.source.value)));
  }
  const guard = ({ body }) => inLoops && edited.appendRight(body.start, `{${inLoops}`).appendLeft(body.end, '}');
  const assets = new Set();
  walk(tree, {
    ...Object.fromEntries(LOOPS.map((type) => [type, guard])),
    NewExpression(node) {
      if (!isAssetUrl(node)) return;
      replace(node.arguments[0], addressOf(node.arguments[0]));
      replace(node.arguments[1], 'undefined');
      assets.add(node.arguments[1].object);
    },
    CallExpression({ callee, arguments: [first] }) {
      const namesFile = ['Asset', 'Format'].includes(callee.object?.name) && typeof first?.value === 'string';
      if (namesFile) replace(first, addressOf(first));
    },
  });
  walk(tree, {
    ImportExpression: (node) => refuse(node, 'import() is not available here. Use an import statement.'),
    MetaProperty(node) {
      if (node.meta.name !== 'import' || assets.has(node)) return;
      refuse(node, "import.meta is available here only as new URL('./file', import.meta.url).");
    },
  });
  if (!tree.body.some(exportsDefault)) {
    throw new CompileError('There is no game. End with: export default defineGame({ … }).');
  }
  return edited.toString();
}

/** A module as the body of an async function of `require` and `exports`. */
export const asFunctionBody = (code) => transform(code, { transforms: ['imports'], disableESTransforms: true }).code;
