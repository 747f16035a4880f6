/** The parts of an ESTree node that the build looks at. */
export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  readonly value?: unknown;
  readonly callee?: SyntaxNode;
  readonly arguments?: readonly SyntaxNode[];
  readonly object?: SyntaxNode;
  readonly property?: SyntaxNode;
  readonly quasis?: readonly { readonly value: { readonly cooked?: string } }[];
}

/** The outermost nodes that match. The build searches the tree, since the same words may stand in a comment or a string. */
export function findNodes(
  tree: unknown,
  matches: (node: SyntaxNode) => unknown,
  found: SyntaxNode[] = [],
): SyntaxNode[] {
  if (typeof tree !== 'object' || tree === null) return found;
  if (matches(tree as SyntaxNode)) found.push(tree as SyntaxNode);
  else for (const child of Object.values(tree)) findNodes(child, matches, found);
  return found;
}

/** The text of a string or a template, unless it is only known when the game runs. */
export function constantText({ type, value, quasis }: SyntaxNode): string | undefined {
  if (quasis?.length === 1) return quasis[0].value.cooked;
  return type === 'Literal' && typeof value === 'string' ? value : undefined;
}

/** Whether a node is `new URL(…, import.meta.url)`. */
export function isAssetUrl({ type, callee, arguments: given }: SyntaxNode): boolean {
  const base = type === 'NewExpression' && callee!.name === 'URL' ? given![1] : undefined;
  return base?.object?.type === 'MetaProperty' && base.property!.name === 'url';
}
