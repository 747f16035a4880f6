import { Vector2 } from '../../math/vector2.js';
import { cellOf, type Table } from '../shared/table.js';
import { COS, SIN } from './layout.js';
import type { Part } from './state.js';
import { ONE_WAY_COSINE } from './tuning.js';

/** Whether a part is solid to something that lies in the direction `(x, y)` from it. */
export function facesTowards({ options: { oneWay }, body }: Part, motion: Table, x: number, y: number): boolean {
  if (!oneWay) return true;
  const side = oneWay === true ? Vector2(0, -1) : Vector2.from(oneWay).normalise();
  const cos = cellOf(motion, body, COS);
  const sin = cellOf(motion, body, SIN);
  return x * (cos * side.x - sin * side.y) + y * (sin * side.x + cos * side.y) > ONE_WAY_COSINE;
}
