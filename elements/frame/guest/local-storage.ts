import { DAMAGED, storeIsFull, warnOfLostSave, weightOf, type PageCalls } from '../calls.js';
import type { Channel } from '../channel.js';

/**
 * Gives the frame a `localStorage` that starts with the saves that the page keeps, and passes each change on. If they
 * cannot be read, it goes on throwing as in any frame with no origin, so that nothing overwrites them.
 */
export async function standInForLocalStorage(page: Channel<PageCalls>, namespace: string): Promise<void> {
  const [saves, quota] = await Promise.all([page.ask('saves').catch(() => undefined), page.ask('quota')]);
  if (!saves) return;
  const texts = new Map(saves);
  const [plain, damaged] = ['game-canvas:', DAMAGED].map((kind) => `${kind}${JSON.stringify(namespace)}:`);
  const nameOf = (key: string) => (key.startsWith(DAMAGED) ? damaged + key.slice(DAMAGED.length) : plain + key);
  const keyOf = (name: string) =>
    name.startsWith(damaged) ? DAMAGED + name.slice(damaged.length) : name.replace(plain, '');

  // The engine lists its saves as the object's own keys.
  const storage: Record<string, string> = Object.create({
    getItem: (name: string) => texts.get(keyOf(name)) ?? null,
    setItem(name: string, value: unknown) {
      const [key, text] = [keyOf(name), `${value}`];
      const growth = weightOf(key, text) - (texts.has(key) ? weightOf(key, texts.get(key)!) : 0);
      if (growth > 0 && [...texts].reduce((sum, save) => sum + weightOf(...save), growth) > quota) throw storeIsFull();
      texts.set(key, (storage[nameOf(key)] = text));
      page.ask('store', 'set', key, text).catch(warnOfLostSave);
    },
    removeItem(name: string) {
      const key = keyOf(name);
      delete storage[nameOf(key)];
      if (texts.delete(key)) page.ask('store', 'delete', key).catch(warnOfLostSave);
    },
  });
  texts.forEach((text, key) => (storage[nameOf(key)] = text));
  Object.defineProperty(window, 'localStorage', { value: storage });
}
