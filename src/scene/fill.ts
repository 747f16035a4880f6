import { RGBA } from '../math/rgba.js';
import type { Effect } from './painter.js';
import type { Transform } from './transform.js';

/** What the inside of a shape looks like. */
export interface Fill {
  readonly color: RGBA;
  /** What varies the colour across a shape that is drawn with `transform`. */
  effect?(transform: Transform): Effect;
}

/** One flat colour. */
export const Color = (color: RGBA): Fill => ({ color });

/** No fill, for a shape that is only an outline. */
export const None: Fill = /* @__PURE__ */ (() => Color(RGBA.Zero))();

/** The outline of a shape. */
export interface Stroke {
  readonly width: number;
  readonly color: RGBA;
}

/** Makes an outline, black unless a colour is given. */
export const Stroke = (width: number, color = RGBA.Black): Stroke => ({ width, color });
