/** A deep copy of arrays, plain objects, maps, sets, dates and typed arrays. Anything else, a `Point` say, stays itself. */
export function copyData(value: unknown, copies = new Map<unknown, object>()): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (copies.has(value)) return copies.get(value);
  const kind = Object.getPrototypeOf(value);
  const copyOf = (part: unknown) => copyData(part, copies);
  if (kind === Date.prototype) return new Date(+value);
  // One `slice` serves every kind of typed array, and copies where that of Node's `Buffer` would not.
  if (ArrayBuffer.isView(value) && 'length' in value) return Uint8Array.prototype.slice.call(value);
  const isPlain = !kind || kind === Object.prototype;
  if (!isPlain && ![Array.prototype, Map.prototype, Set.prototype].includes(kind)) return value;
  // A command is a plain object but for its symbol, which a copy would lose.
  if (Object.getOwnPropertySymbols(value).length > 0) return value;
  const copy = isPlain ? Object.create(kind) : new kind.constructor();
  copies.set(value, copy);
  if (value instanceof Map) value.forEach((part, key) => copy.set(copyOf(key), copyOf(part)));
  if (value instanceof Set) value.forEach((part) => copy.add(copyOf(part)));
  // Assigning would take a key named __proto__ for the prototype.
  for (const [key, part] of Object.entries(value)) {
    Object.defineProperty(copy, key, { value: copyOf(part), writable: true, enumerable: true, configurable: true });
  }
  return copy;
}
