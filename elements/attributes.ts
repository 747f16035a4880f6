import type { GameCanvasAttributes } from './interface.js';

export const asText = (text: string | null): string | null => text;
export const asNumber = (text: string | null): number | null => (text === null ? null : parseFloat(text));
const asSwitch = (text: string | null) => text !== null && !/^\s*(false|no|off|0)\s*$/i.test(text);

type Readers<Name extends string = string> = Record<Name, (text: string | null) => unknown>;

const READERS: Readers<keyof GameCanvasAttributes> = {
  src: asText,
  start: asText,
  fit: asText,
  resolution: asText,
  width: asNumber,
  height: asNumber,
  magnification: asNumber,
  paused: asSwitch,
  muted: asSwitch,
  volume: asNumber,
  seed: asText,
  baseUrl: asText,
  storageKey: asText,
  poster: asText,
};

/** Gives a class a property for each attribute. As on built-in elements, the attribute is the only copy. */
export function mirrorAttributes(prototype: HTMLElement, readers: Readers = READERS): void {
  for (const [property, read] of Object.entries(readers)) {
    const name = property.replace(/[A-Z]/, '-$&').toLowerCase();
    Object.defineProperty(prototype, property, {
      get(this: HTMLElement) {
        return read(this.getAttribute(name));
      },
      set(this: HTMLElement, value: unknown) {
        if (value == null || value === false) this.removeAttribute(name);
        else this.setAttribute(name, value === true ? '' : `${value}`);
      },
    });
  }
}

/** A property set before the element was defined hides the accessor. This passes its value through it. */
export function adoptEarlyProperties(element: HTMLElement, readers: Readers = READERS): void {
  const own = element as unknown as Record<string, unknown>;
  for (const property of [...Object.keys(readers), 'game', 'portal']) {
    if (!Object.hasOwn(own, property)) continue;
    const value = own[property];
    delete own[property];
    own[property] = value;
  }
}
