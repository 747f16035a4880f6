/** Takes a node out of its parent, if it has one. Prototype.js replaces `remove` with one that throws if it has none. */
export const detach = (node: Node): unknown => node.parentNode?.removeChild(node);
