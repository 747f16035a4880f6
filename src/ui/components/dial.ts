import { wrap } from '../../math/scalar.js';
import type { XY } from '../../math/vector2.js';
import { graphemesOf } from '../../text/layout/segments.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-. ';

/** Text entry as on an arcade machine: up and down turn the last letter, right adds one and left takes one away. */
export function dial(text: string, { x, y }: XY): string {
  const letters = [...graphemesOf(text)];
  if (x > 0) return text + LETTERS[0];
  const last = letters.pop();
  if (x === 0) letters.push(last ? LETTERS[wrap(LETTERS.indexOf(last) - y, LETTERS.length)] : LETTERS[0]);
  return letters.join('');
}
