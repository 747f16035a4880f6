import { isNotNumeric, refuseArguments } from '../math/arguments.js';
import { RGBA } from '../math/rgba.js';
import type { Effect, Painter } from './painter.js';
import type { Transform } from './transform.js';

/** The colour or gradient inside a shape. */
export interface Fill {
  readonly color: RGBA;
  /** What varies the colour across a shape that is drawn with `transform`. */
  effect?(transform: Transform): Effect;
}

/** One flat colour. */
export const Color = (color: RGBA): Fill =>
  typeof color === 'string' ? refuseArguments('Fill.Color(color)', 'an RGBA') : { color };

/** No fill, for a shape that is only an outline. */
export const None: Fill = /* @__PURE__ */ (() => Color(RGBA.Zero))();

/** The outline of a shape. */
export interface Stroke {
  readonly width: number;
  readonly color: RGBA;
}

/** Makes an outline, black unless a colour is given. */
export const Stroke = (width: number, color = RGBA.Black): Stroke =>
  isNotNumeric(width) || typeof color === 'string'
    ? refuseArguments('Stroke(width, color)', 'a number and an RGBA')
    : { width, color };

/** Whether a fill or a stroke was given as something else, such as a bare colour. Either may be left out. */
export const lacksColor = (paint: Fill | Stroke | undefined): boolean => !!paint && !paint.color;

/**
 * @internal
 * How far a fill reaches under an opaque stroke. Half way hides the seam between their antialiased edges, and keeps
 * the fill from the outer one. Once they are faded the fill shows through, so the overlap soon shrinks to nothing.
 */
export function overlapOf({ width }: Stroke, painter: Painter): number {
  const alpha = (painter.tint?.a ?? 1) * (painter.laterAlpha?.() ?? 1);
  return alpha < 1 ? Math.min(width, alpha ** 8 / painter.transform.scale) / 2 : width / 2;
}
