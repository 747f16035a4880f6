// The envelope of a saved world, 2D or 3D: a format, a version and a checksum around plain data.
import { describe, refuse } from './check.js';
import { hashNumbers } from './hash.js';

/** A world as plain data that JSON and `postMessage` can carry. What else it holds is private to its version. */
export interface SerialisedWorld {
  readonly format: string;
  readonly version: number;
  readonly checksum: string;
}

/** @internal */
export type SaveFormat = Omit<SerialisedWorld, 'checksum'>;

/** JSON has no infinity, typed arrays, sets or maps. */
function toPlain(key: string, value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint') {
    const name = { at: 'a custom force field', preSolve: 'the pre-solve function', filter: 'the filter function' }[key];
    refuse('World.serialise', `${name ?? `the ${typeof value} in "${key}"`} is not data. Take it out first.`);
  }
  if (value === Infinity || value === -Infinity) return { infinity: Math.sign(value) };
  return value instanceof Set || value instanceof Map || ArrayBuffer.isView(value)
    ? [...(value as Set<unknown>)]
    : value;
}

const fromPlain = (_: string, value: { infinity?: number } | null): unknown =>
  value?.infinity ? value.infinity * Infinity : value;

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
export function seal(format: SaveFormat, contents: object): SerialisedWorld {
  const plain = JSON.parse(JSON.stringify(contents, toPlain));
  return { ...format, checksum: checksumOf(plain), ...plain };
}

/** @internal Checks a save, and gives a copy of its contents to `restore`. Sets and maps arrive as arrays. */
export function unseal<Saved, State>(own: SaveFormat, data: SerialisedWorld, restore: (saved: Saved) => State): State {
  const owner = 'World.deserialise';
  const { format, version, checksum, ...plain } = data ?? {};
  if (format !== own.format) {
    refuse(owner, `this is not a saved world of ${own.format}. Pass the object that world.serialise() returned.`);
  }
  if (version !== own.version) {
    const problem = `the world was saved in version ${describe(version)}, and this engine reads version ${own.version}.`;
    refuse(owner, `${problem} Load it with the engine that saved it.`);
  }
  try {
    if (checksumOf(plain) === checksum) return restore(JSON.parse(JSON.stringify(plain), fromPlain));
  } catch {
    // Whatever is missing, the advice is the same.
  }
  return refuse(owner, 'the saved world is damaged. Load another copy.');
}
