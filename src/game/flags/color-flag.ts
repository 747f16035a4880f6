import names from 'color-name';
import { RGBA } from '../../math/rgba.js';
import type { FlagType } from './read-flags.js';

const fromBytes = ([r, g, b, a = 1]: readonly number[]) => RGBA(r / 255, g / 255, b / 255, a);

function parse(given: string): RGBA | undefined {
  const text = given.trim().toLowerCase();
  if (text === 'transparent') return RGBA.Zero;
  if (Object.hasOwn(names, text)) return fromBytes(names[text as keyof typeof names]);

  const parts = /^rgba?\((.*)\)$/.exec(text)?.[1].match(/[^\s,/]+/g);
  if (parts) {
    const full = (index: number) => (index < 3 ? 255 : 1);
    const values = parts.map((part, i) => (part.endsWith('%') ? (Number(part.slice(0, -1)) / 100) * full(i) : +part));
    const valid = [3, 4].includes(values.length) && values.every((value, i) => value >= 0 && value <= full(i));
    return valid ? fromBytes(values) : undefined;
  }
  try {
    if (!text.startsWith('{')) return RGBA.fromHex(text);
    // An `RGBA` given to `launch` arrives as JSON.
    const { r, g, b, a } = JSON.parse(text) as RGBA;
    return [r, g, b, a].every(Number.isFinite) ? RGBA(r, g, b, a) : undefined;
  } catch {
    return undefined;
  }
}

const hexByte = (part: number) => (0x100 + Math.round(part * 255)).toString(16).slice(1);

/** A colour: hex, `rgb()` or a CSS name. */
export const color = (fallback: RGBA = RGBA.Black): FlagType<RGBA> => ({
  fallback,
  kind: 'color',
  expected: 'a colour',
  example: `#${[fallback.r, fallback.g, fallback.b].map(hexByte).join('')}`,
  parse,
});
