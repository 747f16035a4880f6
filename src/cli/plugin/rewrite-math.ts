import MagicString from 'magic-string';
import * as ExactMath from '../../math/exact/index.js';

/** An ESTree node, with the fields that are read here. */
interface Node extends Partial<
  Record<'object' | 'property' | 'left' | 'right' | 'id' | 'init' | 'key' | 'callee', Node>
> {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  operator?: string;
  kind?: string;
  computed?: boolean;
  properties?: Node[];
  arguments?: Node[];
}

const EXACT = '__exactMath';

// Declared as functions, so that they are there however early they are called.
const HELPERS = {
  __wholeMath: `() { return __wholeMath.made ??= Object.setPrototypeOf({ ...${EXACT} }, globalThis.Math); }`,
  __raise: `(owner, key, base = owner[key]) { return (power) => owner[key] = ${EXACT}.pow(base, power); }`,
};

/** Visits the children of a node before the node. `above` has its ancestors, nearest first. */
function walk(value: unknown, visit: (node: Node, above: Node[]) => void, above: Node[] = []) {
  if (typeof value !== 'object' || !value) return;
  const isNode = 'type' in value;
  if (isNode) above.unshift(value as Node);
  for (const child of Object.values(value)) walk(child, visit, above);
  if (isNode) visit(above.shift()!, above);
}

/** The blocks and functions in which `Math` is a name of the module's own. */
function shadowsIn(tree: unknown): Set<Node> {
  const shadows = new Set<Node>();
  walk(tree, (node, above) => {
    if (node.type !== 'Identifier' || node.name !== 'Math') return;
    // Climb out of a pattern, unless this is one of its keys or defaults.
    let [child, level] = [node, 0];
    for (; /Pattern$|^RestElement$|^Property$/.test(above[level].type); child = above[level++]) {
      const { type, right, value } = above[level];
      if (right === child || (type === 'Property' && value !== child)) return;
    }
    const parent = above[level] as Node & { params?: Node[]; param?: Node; local?: Node };
    const outer = above.slice(level + 1);
    const scope = outer[0]?.kind === 'var' ? /Function|Program/ : /Block|^For|Switch|Program/;
    if (parent.params?.includes(child) || parent.param === child) shadows.add(parent);
    else if (parent.id === child && parent.type.endsWith('Expression')) shadows.add(parent);
    else if (parent.id === child || (parent.local === child && parent.type.startsWith('Import'))) {
      shadows.add(outer.find(({ type }) => scope.test(type))!);
    }
  });
  return shadows;
}

/** The name after a dot or in a pattern, unless it is only known when the game runs. */
const nameOf = (key: Node, computed?: boolean) =>
  key.type === 'Literal' ? `${key.value}` : computed ? undefined : key.name;

const isExact = (name = '') => Object.hasOwn(ExactMath, name);

/** Whether an expression can be written twice: a name, or names joined by dots. */
const isPath = ({ type, object, computed }: Node): boolean =>
  type === 'MemberExpression' ? !computed && isPath(object!) : /^(Identifier|ThisExpression|Super)$/.test(type);

/** A module that calls `ExactMath` wherever it used `Math`'s approximate functions or `**`, if it used any. */
export function rewriteMath(code: string, tree: unknown): MagicString | undefined {
  const edited = new MagicString(code);
  const shadows = shadowsIn(tree);

  function isMath(node: Node | undefined, above: Node[]) {
    if (node?.type === 'Identifier') return node.name === 'Math' && !above.some((scope) => shadows.has(scope));
    const isOfGlobal = node?.type === 'MemberExpression' && /^(globalThis|window|self)$/.test(node.object!.name ?? '');
    return isOfGlobal && nameOf(node.property!, node.computed) === 'Math';
  }

  /** Replaces the first `token` after a node that is not in a comment. */
  function replaceAfter({ end }: Node, token: string, text: string) {
    const gap = /(?:\s|\)|\/\*[^]*?\*\/|\/\/.*)*/y;
    gap.lastIndex = end;
    gap.test(code);
    edited.update(gap.lastIndex, gap.lastIndex + token.length, text);
  }

  function rewritePower(node: Node) {
    const { left, operator } = node as Required<Node>;
    if (operator === '**') {
      edited.prependRight(node.start, ` ${EXACT}.pow(`);
      replaceAfter(left, '**', ',');
    } else if (isPath(left)) {
      replaceAfter(left, '**=', `= ${EXACT}.pow(${code.slice(left.start, left.end)},`);
    } else if (
      left.property!.type !== 'PrivateIdentifier' &&
      left.object!.type !== 'Super' &&
      left.start === node.start
    ) {
      edited.prependRight(node.start, ' __raise(').appendLeft(left.end, left.computed ? '' : '"');
      replaceAfter(left.object!, '.', left.computed ? ', (' : ', "');
      if (left.computed) replaceAfter(left.property!, ']', ')');
      else edited.remove(code.lastIndexOf('.', left.property!.start) + 1, left.property!.start);
      replaceAfter(left, '**=', ')(');
    } else return;
    edited.appendLeft(node.end, ')');
  }

  const isExactMember = (node: Node | undefined, above: Node[]) =>
    isMath(node?.object, above) && isExact(nameOf(node!.property!, node!.computed));

  /** What stands for `Math` where it is given a name, or taken apart by a pattern. */
  function standIn({ properties }: Node): string | undefined {
    const names = properties?.map(({ key, computed }) => key && nameOf(key, computed));
    if (!names?.every(Boolean)) return '__wholeMath()';
    const members = names.map((name) => `"${name}": ${isExact(name) ? EXACT : 'globalThis.Math'}["${name}"]`);
    return names.some(isExact) ? `{ ${members.join(', ')} }` : undefined;
  }

  walk(tree, (node, above) => {
    const replace = ({ start, end }: Node, text?: string) => text && edited.update(start, end, text);
    if (node.operator === '**' || node.operator === '**=') return rewritePower(node);
    // A polyfill is left whole, or it would patch the global.
    if (above.some(({ type, left }) => type === 'AssignmentExpression' && isExactMember(left, above))) return;
    if (node.type === 'MemberExpression' && isMath(node.object, above)) {
      const name = nameOf(node.property!, node.computed);
      const isTarget = above[0].type === 'AssignmentExpression' && above[0].left === node;
      if (!isTarget) replace(node.object!, name === undefined ? '__wholeMath()' : isExact(name) ? EXACT : undefined);
    } else if (node.type === 'VariableDeclarator' && isMath(node.init, above)) {
      replace(node.init!, standIn(node.id!));
    } else if (node.type.startsWith('Assignment') && isMath(node.right, above)) {
      replace(node.right!, standIn(node.left!));
    } else if (node.type === 'CallExpression' && /Function/.test(node.callee!.type)) {
      // As old libraries wrap themselves. Any other function might be one that patches the global.
      for (const given of node.arguments!) if (isMath(given, above)) replace(given, '__wholeMath()');
    }
  });

  if (!edited.hasChanged()) return undefined;
  const text = edited.toString();
  for (const [name, rest] of Object.entries(HELPERS))
    if (text.includes(name)) edited.append(`\nfunction ${name}${rest}`);
  return edited.append(`\nimport { ExactMath as ${EXACT} } from 'game-canvas';`);
}
