import { stringify } from '../../core/stringify.js';
import type { GameStore } from '../../platform/portal/game-portal.js';
import { orderedStore } from '../../platform/storage/ordered-store.js';

type Saves = ReadonlyMap<string, string>;

/** Where a text that we did not write is kept, such as a save from before the game moved to this engine. */
const FOREIGN = 'game-canvas-damaged:';

export const fullError = (): Error => new DOMException('the portal has no room for it', 'QuotaExceededError');

function parse(blob: string | null): Saves {
  if (!blob) return new Map();
  try {
    const { saves } = JSON.parse(blob) as { saves: [string, string][] };
    if (saves.every(([key, text]) => typeof key === 'string' && typeof text === 'string')) return new Map(saves);
  } catch {
    // It is not ours.
  }
  return new Map([[FOREIGN, blob]]);
}

/**
 * All of a game's saves in one text, for a portal that keeps only one or cannot list its keys. The portal keeps games
 * apart, so the namespace is not used. Each change starts from a fresh read, and so never follows a failed one.
 */
export function blobStore(read: () => Promise<string> | string | null, write: (blob: string) => unknown): GameStore {
  const load = async () => parse(await read());
  const save = (saves: Iterable<[string, string]>) => write(stringify({ saves: [...saves] }));
  return orderedStore({
    get: async (_, key) => (await load()).get(key),
    keys: async () => [...(await load()).keys()],
    set: async (_, key, text) => save(new Map(await load()).set(key, text)),
    async delete(_, key) {
      const saves = new Map(await load());
      if (saves.delete(key)) await save(saves);
    },
  });
}
