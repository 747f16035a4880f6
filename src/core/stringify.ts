type Replacer = (key: string, value: unknown) => unknown;

/** `JSON.stringify`, but for a page whose Prototype.js, before 1.7, has given arrays a `toJSON` that makes them strings. */
export function stringify(root: unknown, replace?: Replacer): string {
  if (!('toJSON' in Array.prototype)) return JSON.stringify(root, replace);
  return JSON.stringify(root, function (this: Record<string, unknown>, key, converted: unknown) {
    const value = Array.isArray(this[key]) ? this[key] : converted;
    return replace ? replace(key, value) : value;
  });
}
