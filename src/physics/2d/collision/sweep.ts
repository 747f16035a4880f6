// Both sweeps advance B along its move to the plane that separates the shapes, and test again: Newton's method on
// the distance, which is convex in time, so that it never steps past the first touch.
import { collide, type Manifold } from './collide.js';
import type { ShapeBuffer } from './shape-buffer.js';

function collideAt(buffer: ShapeBuffer, a: number, b: number, m: Manifold): void {
  const moved = buffer.shifted(b, m.time * m.moveX, m.time * m.moveY);
  collide(buffer.data, a, moved, m);
}

/**
 * Whether B touches A during its move. If so, `m` holds the first touch; `m.time` is 0 if they overlap from the
 * start. `precision` is the gap that counts as touching.
 */
export function cast(buffer: ShapeBuffer, a: number, b: number, m: Manifold, precision: number): boolean {
  m.time = 0;
  collide(buffer.data, a, b, m);
  for (let tries = 0; tries < 40; tries++) {
    if (m.separation < -precision) return true;
    const closing = -(m.normalX * m.moveX + m.normalY * m.moveY);
    if (closing <= precision || (1 - m.time) * closing < m.separation) return false;
    if (m.separation < 2 * precision) {
      m.time += Math.max(m.separation, 0) / closing;
      return true;
    }
    // Stopping just short keeps the normal on this side of a shape that has no thickness.
    m.time += (m.separation - precision) / closing;
    collideAt(buffer, a, b, m);
  }
  return false;
}

/**
 * Finds the speculative contact of two shapes that are moving. The plane between them as they stand would stop a body
 * that is only flying past a corner, so this takes the plane where they meet or come nearest, with its gaps measured
 * back to the start. `m` must hold the result of `collide`.
 */
export function lookAhead(buffer: ShapeBuffer, a: number, b: number, m: Manifold): void {
  const squared = m.moveX * m.moveX + m.moveY * m.moveY;
  const distance = Math.sqrt(squared);
  // A plane that is reached just after the step ends is still felt in it.
  const horizon = 1.25 + (2 * m.graze) / distance;
  let closing = -(m.normalX * m.moveX + m.normalY * m.moveY);
  for (let tries = 0; tries < 12; tries++) {
    let advance;
    if (m.count === 0 && m.separation < m.graze) {
      // Corner to corner: look a little further on, where it is clear which face is met.
      advance = (1.5 * m.graze) / distance;
    } else if (closing <= 0) {
      break;
    } else if (m.curve > 0) {
      // Aiming below the surface lets a ball roll over a flush corner; the second limit is the nearest approach.
      advance = Math.min((m.separation + m.slop) / closing, (closing * m.curve) / squared);
    } else {
      advance = m.separation < m.slop ? 0 : m.separation / closing;
    }
    if (m.time + advance > horizon) advance = m.curve > 0 ? horizon - m.time : 0;
    if (advance * distance < m.slop / 4) break;
    m.time += advance;
    collideAt(buffer, a, b, m);
    closing = -(m.normalX * m.moveX + m.normalY * m.moveY);
  }
  const travelled = m.time * closing;
  m.separation += travelled;
  m.gap1 += travelled;
  m.gap2 += travelled;
  // Already past and drawing away.
  if (travelled < 0 && m.separation < -m.graze) m.count = 0;
}
