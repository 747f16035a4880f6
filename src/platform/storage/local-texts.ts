import type { Texts } from './answer.js';

/** One game's part of `localStorage`. In a sandboxed frame even naming that throws, so only the members do. */
export function localTexts(namespace: string): Texts {
  // The quotes keep one namespace from being the start of another.
  const saves = `game-canvas:${JSON.stringify(namespace)}:`;
  const damaged = `game-canvas-damaged:${JSON.stringify(namespace)}:`;
  const keysUnder = (prefix: string) =>
    Object.keys(localStorage)
      .filter((name) => name.startsWith(prefix))
      .map((name) => name.slice(prefix.length));
  const remove = (key: string) => [saves, damaged].forEach((prefix) => localStorage.removeItem(prefix + key));
  return {
    get: (key) => localStorage.getItem(saves + key) ?? undefined,
    set: (key, text) => localStorage.setItem(saves + key, text),
    setAside: (key, text) => localStorage.setItem(damaged + key, text),
    delete: remove,
    clear: () => [saves, damaged].flatMap(keysUnder).forEach(remove),
    keys: () => keysUnder(saves),
  };
}
