/**
 * A list of `count` items, each made from its index. `Array.from` would do, but old libraries on a host page, such as
 * Prototype and MooTools, replace it with one that ignores its mapping function.
 */
export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  const items: Item[] = [];
  for (let index = 0; index + 1 <= count; index++) items.push(make(index));
  return items;
}
