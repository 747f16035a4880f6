// The envelope of a saved world or character: a format, a version and a checksum around plain data.
import { describe, refuse } from './check.js';
import { hashNumbers } from './hash.js';

/** A world or a character as plain data that JSON and `postMessage` can carry. What else it holds is private to its version. */
export interface SerialisedWorld {
  readonly format: string;
  readonly version: number;
  readonly checksum: string;
}

/** @internal */
export type SaveFormat = Omit<SerialisedWorld, 'checksum'>;

/** JSON has no infinity, typed arrays, sets or maps. */
function toPlain(owner: string, key: string, value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint') {
    const name = { at: 'a custom force field', preSolve: 'the pre-solve function', filter: 'the filter function' }[key];
    refuse(owner, `${name ?? `the ${typeof value} in "${key}"`} is not data. Take it out first.`);
  }
  if (value === Infinity || value === -Infinity) return { infinity: Math.sign(value) };
  return value instanceof Set || value instanceof Map || ArrayBuffer.isView(value)
    ? [...(value as Set<unknown>)]
    : value;
}

// A game's own data may have a field of that name among others.
const fromPlain = (_: string, value: { infinity?: number } | null): unknown =>
  value?.infinity && Object.keys(value).length === 1 ? value.infinity * Infinity : value;

/** Covers every name and value, and not the order of keys, which a database may change. */
function checksumOf(plain: object): string {
  const numbers: number[] = [];
  function add(value: unknown): void {
    if (typeof value === 'number') numbers.push(value);
    else if (typeof value !== 'object' || !value)
      for (const letter of `${JSON.stringify(value)}`) add(letter.charCodeAt(0));
    else {
      const items = Array.isArray(value) ? value : Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
      numbers.push(items.length);
      items.forEach(add);
    }
  }
  add(plain);
  return hashNumbers(numbers);
}

/** @internal */
export function seal(name: string, format: SaveFormat, contents: object): SerialisedWorld {
  const plain = JSON.parse(JSON.stringify(contents, (key, value) => toPlain(`${name}.serialise`, key, value)));
  return { ...format, checksum: checksumOf(plain), ...plain };
}

/** @internal Checks a save, and gives a copy of its contents to `restore`. Sets and maps arrive as arrays. */
export function unseal<Saved, State>(
  name: string,
  own: SaveFormat,
  data: SerialisedWorld,
  restore: (saved: Saved, version: number) => State,
): State {
  const owner = `${name}.deserialise`;
  const thing = name.toLowerCase();
  const { format, version, checksum, ...plain } = data ?? {};
  if (format !== own.format) {
    refuse(owner, `this is not a saved ${thing} of ${own.format}. Pass the object that ${thing}.serialise() returned.`);
  }
  if (!(Number.isInteger(version) && version >= 1 && version <= own.version)) {
    const problem = `the ${thing} was saved in version ${describe(version)}, and this engine reads up to version ${own.version}.`;
    refuse(owner, `${problem} Load it with a newer engine.`);
  }
  try {
    if (checksumOf(plain) === checksum) return restore(JSON.parse(JSON.stringify(plain), fromPlain), version);
  } catch {
    // Whatever is missing, the advice is the same.
  }
  return refuse(owner, `the saved ${thing} is damaged. Load another copy.`);
}
