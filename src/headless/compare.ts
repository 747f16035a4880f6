/** What an object holds, by the step of a path that leads to each. Private fields and getters are not seen. */
function membersOf(value: object): Map<string, unknown> {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const members = new Map<string, unknown>();
  if (value instanceof Date) members.set('.getTime()', +value);
  if (value instanceof Set) [...value].forEach((item, index) => members.set(`.values()[${index}]`, item));
  if (value instanceof Map) {
    [...value].forEach(([key, item], index) => {
      if (typeof key === 'string' || typeof key === 'number') members.set(`.get(${JSON.stringify(key)})`, item);
      else members.set(`.keys()[${index}]`, key).set(`.values()[${index}]`, item);
    });
  }
  for (const [key, item] of Object.entries(value)) members.set(isList ? `[${key}]` : `.${key}`, item);
  return members;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The path to the nearest place where two values differ, such as `.enemies[2].x`. Any two functions count as equal. */
export function findDifference(first: unknown, second: unknown): string | undefined {
  const compared = new Map<object, object>();
  // A queue, since a model may hold a chain too long for the stack.
  const queue: [unknown, unknown, string][] = [[first, second, '']];
  for (const [a, b, path] of queue) {
    if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) continue;
    if (!isObject(a) || !isObject(b)) return path;
    if (compared.get(a) === b) continue;
    compared.set(a, b);
    const [ours, theirs] = [membersOf(a), membersOf(b)];
    for (const key of theirs.keys()) if (!ours.has(key)) return path + key;
    for (const [key, item] of ours) {
      if (!theirs.has(key)) return path + key;
      queue.push([item, theirs.get(key), path + key]);
    }
  }
  return undefined;
}

/** Notes all that a value holds. The function that it gives finds the path to a place that has changed since. */
export function watchForChange(root: object): () => string | undefined {
  const noted = new Map([[root, { path: '', members: membersOf(root) }]]);
  for (const { path, members } of noted.values()) {
    for (const [key, item] of members) {
      if (isObject(item) && !noted.has(item)) noted.set(item, { path: path + key, members: membersOf(item) });
    }
  }
  return () => {
    for (const [object, { path, members }] of noted) {
      const now = membersOf(object);
      for (const [key, item] of now) if (!members.has(key) || !Object.is(item, members.get(key))) return path + key;
      for (const key of members.keys()) if (!now.has(key)) return path + key;
    }
    return undefined;
  };
}
