import type { SegmentLike } from '../line-segment.js';
import type { RectangleLike } from '../rectangle.js';
import type { XY } from '../vector2.js';

/** A box given by its edges: the form in which a tree compares boxes without allocating. */
export interface Extent {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A hair larger than the rectangle, so that rounding never culls something that only touches. */
export function extentOf({ x, y, width, height }: RectangleLike): Extent {
  const hair = 1e-12 * (Math.abs(x) + Math.abs(y) + width + height);
  return { left: x - hair, top: y - hair, right: x + width + hair, bottom: y + height + hair };
}

/** Around all of them. Around none, it is inside out and touches nothing. */
export function extentAround(parts: readonly { readonly extent: Extent }[]): Extent {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { extent } of parts) {
    left = Math.min(left, extent.left);
    top = Math.min(top, extent.top);
    right = Math.max(right, extent.right);
    bottom = Math.max(bottom, extent.bottom);
  }
  return { left, top, right, bottom };
}

export const touch = (a: Extent, b: Extent): boolean =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

/** Whether the endless line through a segment meets the box: its centre is no further off than its corners reach. */
export function straddles({ left, top, right, bottom }: Extent, { start, end }: SegmentLike): boolean {
  const dx = end.x - start.x;
  const dy = end.y - start.y;
  const off = dx * (top + bottom - 2 * start.y) - dy * (left + right - 2 * start.x);
  return Math.abs(off) <= Math.abs(dx) * (bottom - top) + Math.abs(dy) * (right - left);
}

export function gapTo({ left, top, right, bottom }: Extent, { x, y }: XY): number {
  const dx = Math.max(left - x, 0, x - right);
  const dy = Math.max(top - y, 0, y - bottom);
  return Math.sqrt(dx * dx + dy * dy);
}
