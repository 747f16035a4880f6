import { times } from '../../math/times.js';
import type { SceneEnvironment } from '../../scene/environment.js';

/** A short name for some bytes: their length and FNV-1a hash. */
export function fingerprint(bytes: Uint8Array): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return `${bytes.length.toString(36)}-${(hash >>> 0).toString(36)}`;
}

/** A replay may claim any length. */
const MAX_LIST = 1 << 14;

/** A replay holds single numbers, so a list is measured as its length and then its items, under short keys. */
export function measureList(environment: SceneEnvironment, key: string, compute: () => readonly number[]): number[] {
  const name = fingerprint(new TextEncoder().encode(key));
  let list: readonly number[] | undefined;
  const computed = () => (list ??= compute());
  const length = Math.min(
    environment.measure(name, () => computed().length),
    MAX_LIST,
  );
  return times(length, (index) => environment.measure(`${name}|${index}`, () => computed()[index] ?? 0));
}
