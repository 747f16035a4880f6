// Union-find over body indices: `parents[i]` leads towards the lowest index in the island of `i`.

export function islandOf(parents: Int32Array, body: number): number {
  while (parents[body] !== body) body = parents[body] = parents[parents[body]];
  return body;
}

export function joinIslands(parents: Int32Array, a: number, b: number): void {
  const one = islandOf(parents, a);
  const other = islandOf(parents, b);
  if (one < other) parents[other] = one;
  else parents[one] = other;
}
