// Where two convex shapes meet, or come nearest. Shapes are offsets into a buffer's data: see convex.ts.
import { SQUARE } from '../tuning.js';

/** The settings and the result of a test. Fields start as NaN so that engines store them as doubles from the first. */
export class Manifold {
  /** Shapes further apart than this get no points, and only a lower bound for `separation`. */
  reach = NaN;
  /**
   * The gap that counts as touching.
   * B's face is chosen only if it beats A's by a tenth of it, so the choice does not flicker.
   */
  slop = NaN;
  /** Square corners that overlap sideways by less than this slide past each other, as a box does over a row of crates. */
  graze = NaN;
  /** How far B moves relative to A, for sweeps. */
  moveX = NaN;
  moveY = NaN;

  /** The share of the move after which the points were found. */
  time = NaN;
  count = 0;
  /** From A to B. */
  normalX = NaN;
  normalY = NaN;
  /** The least gap along the normal. Negative where the shapes overlap. */
  separation = NaN;
  /** The distance between two vertices if the normal joins them, and so turns as they pass; otherwise 0. */
  curve = NaN;
  /** Points lie midway between the surfaces, in order along the tangent `(-normalY, normalX)`. */
  x1 = NaN;
  y1 = NaN;
  gap1 = NaN;
  x2 = NaN;
  y2 = NaN;
  gap2 = NaN;

  constructor(slop = 0, graze = 0) {
    this.reach = Infinity;
    this.slop = slop;
    this.graze = graze;
  }
}

/** Two rounded vertices. `a` and `b` are the shapes, `p` and `q` the offsets of their vertices. */
function collideVertices(g: Float64Array, a: number, p: number, b: number, q: number, m: Manifold): void {
  const dx = g[q] - g[p];
  const dy = g[q + 1] - g[p + 1];
  const distance = Math.sqrt(dx * dx + dy * dy);
  const gap = distance - g[a + 1] - g[b + 1];
  const nx = distance > 0 ? dx / distance : 0;
  const ny = distance > 0 ? dy / distance : -1;
  m.normalX = nx;
  m.normalY = ny;
  m.separation = m.gap1 = gap;
  m.curve = distance;
  m.count = gap > m.reach ? 0 : 1;
  m.x1 = g[p] + nx * (g[a + 1] + gap / 2);
  m.y1 = g[p + 1] + ny * (g[a + 1] + gap / 2);
}

function collideCircle(g: Float64Array, a: number, circle: number, m: Manifold): void {
  const x = g[circle + 2];
  const y = g[circle + 3];
  const end = a + 2 + 4 * (g[a] | 0);
  let face = a + 2;
  let height = -Infinity;
  for (let p = a + 2; p < end; p += 4) {
    const distance = g[p + 2] * (x - g[p]) + g[p + 3] * (y - g[p + 1]);
    if (distance > height) {
      height = distance;
      face = p;
    }
  }
  const nx = g[face + 2];
  const ny = g[face + 3];
  if (height >= 0 || g[a] === 2) {
    const next = face + 4 < end ? face + 4 : a + 2;
    const before = ny * (x - g[face]) - nx * (y - g[face + 1]);
    const beyond = nx * (y - g[next + 1]) - ny * (x - g[next]);
    const past = before > beyond ? before : beyond;
    // Just past a corner the face still serves, so that a ball rolls level over the joins of a floor.
    if (past > 0 && past * past > (height * m.graze) / 8) {
      return collideVertices(g, a, before > 0 ? face : next, circle, circle + 2, m);
    }
  }
  const gap = height - g[a + 1] - g[circle + 1];
  m.normalX = nx;
  m.normalY = ny;
  m.separation = m.gap1 = gap;
  m.curve = 0;
  m.count = gap > m.reach ? 0 : 1;
  m.x1 = x - nx * (g[circle + 1] + gap / 2);
  m.y1 = y - ny * (g[circle + 1] + gap / 2);
}

/** The face of `a` that `b` is furthest in front of. That distance, between cores, is left in `m.separation`. */
function bestFace(g: Float64Array, a: number, b: number, m: Manifold): number {
  const endA = a + 2 + 4 * (g[a] | 0);
  const endB = b + 2 + 4 * (g[b] | 0);
  let face = a + 2;
  let best = -Infinity;
  for (let p = a + 2; p < endA; p += 4) {
    const nx = g[p + 2];
    const ny = g[p + 3];
    const plane = nx * g[p] + ny * g[p + 1];
    let least = Infinity;
    // Once a vertex is behind the best so far, this face cannot win.
    for (let q = b + 2; q < endB && least > best; q += 4) {
      const distance = nx * g[q] + ny * g[q + 1] - plane;
      if (distance < least) least = distance;
    }
    if (least > best) {
      best = least;
      face = p;
    }
  }
  m.separation = best;
  return face;
}

/** Whether a shape is a parallelogram, as every box is: its opposite faces have opposite normals. */
const isBox = (g: Float64Array, a: number): boolean =>
  g[a] === 4 &&
  g[a + 4] === -g[a + 12] &&
  g[a + 5] === -g[a + 13] &&
  g[a + 8] === -g[a + 16] &&
  g[a + 9] === -g[a + 17];

/** `bestFace` for two boxes, without a search: of two opposite faces, only the one towards `b` can win. */
function bestBoxFace(g: Float64Array, a: number, b: number, m: Manifold): number {
  // Twice the way between the centres, and the two sides of each box.
  const dx = g[b + 2] + g[b + 10] - g[a + 2] - g[a + 10];
  const dy = g[b + 3] + g[b + 11] - g[a + 3] - g[a + 11];
  const ux = g[b + 6] - g[b + 2];
  const uy = g[b + 7] - g[b + 3];
  const vx = g[b + 14] - g[b + 2];
  const vy = g[b + 15] - g[b + 3];
  let face = 0;
  let best = -Infinity;
  for (let p = a + 2; p < a + 10; p += 4) {
    const nx = g[p + 2];
    const ny = g[p + 3];
    const apart = nx * dx + ny * dy;
    const own = nx * (g[p] - g[p + 8]) + ny * (g[p + 1] - g[p + 9]);
    const gap = Math.abs(apart) - own - Math.abs(nx * ux + ny * uy) - Math.abs(nx * vx + ny * vy);
    if (gap > best) {
      best = gap;
      face = p + 8 * +(apart < 0);
    }
  }
  m.separation = best / 2;
  return face;
}

/** Clips the edge of `b` that most opposes a face of `a` to that face's width. */
function clipToFace(g: Float64Array, a: number, face: number, b: number, m: Manifold): void {
  const nx = g[face + 2];
  const ny = g[face + 3];
  const radii = g[a + 1] + g[b + 1];
  m.normalX = nx;
  m.normalY = ny;
  m.separation -= radii;
  m.curve = 0;
  m.count = 0;
  if (m.separation > m.reach) return;

  const endB = b + 2 + 4 * (g[b] | 0);
  let high = b + 2;
  let least = Infinity;
  for (let q = b + 2; q < endB; q += 4) {
    const facing = nx * g[q + 2] + ny * g[q + 3];
    if (facing < least) {
      least = facing;
      high = q;
    }
  }
  const low = high + 4 < endB ? high + 4 : b + 2;
  const faceEnd = face + 4 < a + 2 + 4 * (g[a] | 0) ? face + 4 : a + 2;

  // In the face's own frame: u runs along it from 0 to `width`, and v is the height above it.
  // For a rounded shape the face runs on a little past its corners, as it does for a circle.
  const extra = radii > 0 ? Math.sqrt((radii * m.graze) / 8) : 0;
  const x = g[face] + ny * extra;
  const y = g[face + 1] - nx * extra;
  const width = nx * (g[faceEnd + 1] - y) - ny * (g[faceEnd] - x) + extra;
  let u1 = nx * (g[low + 1] - y) - ny * (g[low] - x);
  let v1 = nx * (g[low] - x) + ny * (g[low + 1] - y);
  let u2 = nx * (g[high + 1] - y) - ny * (g[high] - x);
  let v2 = nx * (g[high] - x) + ny * (g[high + 1] - y);
  const du = u2 - u1;
  const dv = v2 - v1;

  // Corners that touch slide past each other only if they are square: two cards that lean tip to tip must hold.
  const isCorner = u2 < m.graze || u1 > width - m.graze;
  const isGrazing = isCorner && m.separation > -m.graze && (m.separation > m.slop || Math.abs(dv) < SQUARE * du);
  if (isGrazing && radii === 0 && m.graze > 0) return;
  if (u2 < 0 || (radii > 0 && v1 < v2 && v1 > 0 && u1 < 0 && u1 * du + v1 * dv > 0)) {
    return collideVertices(g, a, face, b, u2 < 0 && u2 * du + v2 * dv < 0 ? high : low, m);
  }
  if (u1 > width || (radii > 0 && v2 < v1 && v2 > 0 && u2 > width && (u2 - width) * du + v2 * dv < 0)) {
    return collideVertices(g, a, faceEnd, b, u1 > width && (u1 - width) * du + v1 * dv > 0 ? low : high, m);
  }

  if (u1 < 0) {
    v1 -= (dv * u1) / du;
    u1 = 0;
  }
  if (u2 > width) {
    v2 -= (dv * (u2 - width)) / du;
    u2 = width;
  }
  m.count = 2;
  if (v1 - radii > m.reach || v2 - radii > m.reach) {
    m.count = 1;
    if (v2 < v1) {
      u1 = u2;
      v1 = v2;
    }
  }
  const lift = g[a + 1] - g[b + 1];
  m.gap1 = v1 - radii;
  m.x1 = x - ny * u1 + (nx * (v1 + lift)) / 2;
  m.y1 = y + nx * u1 + (ny * (v1 + lift)) / 2;
  m.gap2 = v2 - radii;
  m.x2 = x - ny * u2 + (nx * (v2 + lift)) / 2;
  m.y2 = y + nx * u2 + (ny * (v2 + lift)) / 2;
}

/** Turns a manifold from B to A into one from A to B. */
function flip(m: Manifold): void {
  m.normalX = 0 - m.normalX;
  m.normalY = 0 - m.normalY;
  if (m.count < 2) return;
  const { x1, y1, gap1 } = m;
  m.x1 = m.x2;
  m.y1 = m.y2;
  m.gap1 = m.gap2;
  m.x2 = x1;
  m.y2 = y1;
  m.gap2 = gap1;
}

/** Fills `m` with how two placed shapes meet. */
export function collide(g: Float64Array, a: number, b: number, m: Manifold): void {
  if (g[b] === 1) return g[a] === 1 ? collideVertices(g, a, a + 2, b, b + 2, m) : collideCircle(g, a, b, m);
  if (g[a] === 1) {
    collideCircle(g, b, a, m);
    return flip(m);
  }
  const areBoxes = isBox(g, a) && isBox(g, b);
  const faceA = areBoxes ? bestBoxFace(g, a, b, m) : bestFace(g, a, b, m);
  const separationA = m.separation;
  if (separationA - g[a + 1] - g[b + 1] <= m.reach) {
    const faceB = areBoxes ? bestBoxFace(g, b, a, m) : bestFace(g, b, a, m);
    if (m.separation > separationA + 0.1 * m.slop) {
      clipToFace(g, b, faceB, a, m);
      return flip(m);
    }
    m.separation = separationA;
  }
  clipToFace(g, a, faceA, b, m);
}
