// The ESLint rule that keeps the house in order: imports point down the rows, and never form a cycle.
import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { resolveSource, root } from './compile.js';

/** Lowest first. A folder may import from those before it. A feature's `browser` subfolder has a rank of its own. */
export const FOLDERS = [
  ...['src/math', 'src/core', 'src/time'],
  ...['src/scene', 'src/text'],
  'src/game',
  ...['src/physics', 'src/formats', 'src/ui'],
  ...['shaders', 'src/render', 'src/platform'],
  ...['src/text/browser', 'src/ui/browser', 'src/formats/browser', 'src/physics/worker/browser'],
  ...['src/headless', 'src/runtime'],
  'elements',
  ...['src/cli', 'src/entries'],
];

const nameOf = (file) => relative(root, file).replaceAll(sep, '/');
const rankOf = (file) => FOLDERS.findLastIndex((folder) => nameOf(file).startsWith(`${folder}/`));
const imports = new Map();

// Imports of types alone vanish from the output, so most folders may have a cycle of them. The UI's parts
// would soon all name each other, so there those count too.
const countsTypes = (file) => nameOf(file).startsWith('src/ui/');

function importsOf(file) {
  if (!imports.has(file)) {
    const source = file.endsWith('.ts') ? readFileSync(file, 'utf8') : '';
    const found = [...source.matchAll(/^(?:import|export) (type )?(?:[^;']* from )?'([^']+)';/gm)];
    const counted = found.filter(([, isType]) => !isType || countsTypes(file));
    imports.set(file, counted.map(([, , specifier]) => resolveSource(specifier, file)).filter(Boolean));
  }
  return imports.get(file);
}

function reaches(from, goal, seen = new Set()) {
  if (from === goal) return true;
  if (seen.has(from)) return false;
  seen.add(from);
  return importsOf(from).some((next) => reaches(next, goal, seen));
}

export const layers = {
  create(context) {
    const file = context.filename;
    function check(node) {
      const target = node.source && resolveSource(node.source.value, file);
      if (!target) return;
      if (rankOf(file) < 0) {
        if (rankOf(target) >= 0 && node.source.value.startsWith('.')) {
          context.report({ node, message: 'Import only the public entry points, such as "game-canvas".' });
        }
      } else if (rankOf(target) > rankOf(file) || rankOf(target) < 0) {
        context.report({
          node,
          message: `${FOLDERS[rankOf(file)]} may not import ${nameOf(target)}, which is above it.`,
        });
      }
      if (((node.importKind ?? node.exportKind) !== 'type' || countsTypes(file)) && reaches(target, file)) {
        context.report({ node, message: `Importing ${nameOf(target)} forms a cycle.` });
      }
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
