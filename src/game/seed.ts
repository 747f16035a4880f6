import { scramble } from '../math/dice.js';

/** The seed that a `seed` flag stands for. A 32-bit whole number is itself, and any other text, a date say, is hashed. */
export function seedFrom(text: string): number {
  const trimmed = text.trim();
  if (`${+trimmed >>> 0}` === trimmed) return +trimmed;
  return [...trimmed].reduce((hash, letter) => scramble(hash + letter.codePointAt(0)!), 0);
}
