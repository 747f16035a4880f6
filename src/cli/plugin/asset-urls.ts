/** The parts of a syntax tree that matter here. */
interface SyntaxNode {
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

/** One `new URL(…, import.meta.url)` in a module. */
export interface AssetUrl {
  readonly start: number;
  readonly end: number;
  /** The first argument, unless it is only known when the game runs. */
  readonly reference: string | undefined;
}

/** Searches the syntax tree, since the same words may stand in a comment or a string. */
export function findAssetUrls(tree: unknown, found: AssetUrl[] = []): AssetUrl[] {
  if (typeof tree !== 'object' || tree === null) return found;
  const node = tree as SyntaxNode;
  const [first, second] = node.arguments ?? [];
  if (node.type === 'NewExpression' && node.callee?.name === 'URL' && isImportMetaUrl(second)) {
    found.push({ start: node.start, end: node.end, reference: constantText(first) });
  } else {
    for (const child of Object.values(node)) findAssetUrls(child, found);
  }
  return found;
}

const isImportMetaUrl = (node?: SyntaxNode) => node?.object?.type === 'MetaProperty' && node.property?.name === 'url';

function constantText({ value, quasis }: SyntaxNode): string | undefined {
  if (quasis?.length === 1) return quasis[0].value.cooked;
  return typeof value === 'string' ? value : undefined;
}
