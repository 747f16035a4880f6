const DEEPEST = 4;

/** Tags are made afresh in every frame, so two are the same if they hold the same data. */
export function isSameTag(one: unknown, other: unknown, depth = 0): boolean {
  if (Object.is(one, other)) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other || depth === DEEPEST) return false;
  const entries = Object.entries(one);
  return (
    one.constructor === other.constructor &&
    entries.length === Object.keys(other).length &&
    entries.every(([key, value]) => isSameTag(value, (other as Record<string, unknown>)[key], depth + 1))
  );
}
