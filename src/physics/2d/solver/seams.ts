// Where two pieces of ground join, each has a corner or a face that the other covers. A contact there, known as a ghost
// collision, would trip a body that lands or slides on what should be one surface.
//
// A contact with normal n at a vertex v is a ghost if a neighbour holds v and reaches further along n, since n is then
// no normal of the two together. The neighbour may belong to the same collider, or to another if both stand still.
import { collide, type Manifold } from '../collision/collide.js';
import { DYNAMIC, FLUID, MOTION_SIZE, TRAITS_SIZE, TYPE, X, Y } from '../layout.js';
import { convexOf } from '../shapes/convex.js';
import type { Part } from '../state.js';
import { SQUARE } from '../tuning.js';
import { isMoving } from './bodies.js';
import { mayInteract } from './broad-phase.js';
import { collideMoving } from './speculation.js';
import type { Step, Workspace } from './workspace.js';

/** Offsets of vertices, and so of the faces that start at them, in a placed shape. */
const after = (g: Float64Array, shape: number, p: number): number =>
  p + 4 < shape + 2 + 4 * g[shape] ? p + 4 : shape + 2;
const before = (g: Float64Array, shape: number, p: number): number => (p > shape + 2 ? p : p + 4 * g[shape]) - 4;

/** How far a shape reaches along a direction, beyond the point at `p`. */
function reachOf(g: Float64Array, shape: number, p: number, x: number, y: number): number {
  let most = -Infinity;
  for (let q = shape + 2; q < shape + 2 + 4 * g[shape]; q += 4) {
    most = Math.max(most, x * (g[q] - g[p]) + y * (g[q + 1] - g[p + 1]));
  }
  return most + g[shape + 1];
}

/** The vertex that a contact is at or beside, or -1 if it is on a face that the point `(x, y)` lies squarely over. */
function vertexOf(g: Float64Array, shape: number, m: Manifold, x: number, y: number): number {
  let vertex = -1;
  let most = -Infinity;
  for (let p = shape + 2; p < shape + 2 + 4 * g[shape]; p += 4) {
    if (g[p + 2] === m.normalX && g[p + 3] === m.normalY) {
      const q = after(g, shape, p);
      if (m.normalX * (y - g[p + 1]) < m.normalY * (x - g[p])) return p;
      return m.normalX * (y - g[q + 1]) > m.normalY * (x - g[q]) ? q : -1;
    }
    const height = m.normalX * g[p] + m.normalY * g[p + 1];
    if (height > most) {
      most = height;
      vertex = p;
    }
  }
  return vertex;
}

function distanceTo({ buffer, probe }: Workspace, shape: number, x: number, y: number): number {
  const point = buffer.add([1, 0, x, y, 0, 0]);
  collide(buffer.data, shape, point, probe);
  return probe.separation;
}

/** Places the ground that holds a point of the part `ground`, and that is as solid to `visitor`. */
function placeNeighbours(step: Step, ground: Part, visitor: Part, x: number, y: number): number[] {
  const {
    state,
    motion,
    work,
    manifold: { slop },
  } = step;
  const isFixed = ({ body }: Part) =>
    state.traits[body * TRAITS_SIZE + TYPE] !== DYNAMIC && !isMoving(motion, state.traits, body);
  const tagOf = ({ body }: Part) => state.bodies[body]!.blueprint.tag;
  const placed = [];
  work.tree.fit(state.boxes);
  for (const part of work.tree.query([x, y, x, y]).map((slot) => state.parts[slot]!)) {
    if (part === ground || part.kind >= FLUID || (part.options.oneWay && !ground.options.oneWay)) continue;
    if (part.body !== ground.body && !(isFixed(part) && isFixed(ground))) continue;
    // A pre-solve function may let the visitor through ground of another kind.
    if ((state.rules.preSolve && tagOf(part) !== tagOf(ground)) || !mayInteract(state, part, visitor)) continue;
    const shape = work.buffer.place(part.convex, motion, part.body * MOTION_SIZE);
    if (distanceTo(work, shape, x, y) < slop) placed.push(shape);
  }
  return placed;
}

/** Whether a neighbour that rises in front of a face stands between it and `(x, y)`. The face leaves `vertex` in `way`. */
function hides(
  g: Float64Array,
  other: number,
  vertex: number,
  face: number,
  way: number,
  x: number,
  y: number,
): boolean {
  for (let q = other + 2; q < other + 2 + 4 * g[other]; q += 4) {
    const [dx, dy] = [g[q] - g[vertex], g[q + 1] - g[vertex + 1]];
    const rises = dx * g[face + 2] + dy * g[face + 3] > SQUARE * (Math.abs(dx) + Math.abs(dy));
    if (rises && way * (dx * (y - g[vertex + 1]) - dy * (x - g[vertex])) < 0) return true;
  }
  return false;
}

/** Of the two faces at a vertex, the uncovered one that the point `(x, y)` is furthest in front of, or -1. */
function openFace(
  { work, manifold: m }: Step,
  shape: number,
  vertex: number,
  neighbours: number[],
  x: number,
  y: number,
): number {
  let open = -1;
  let most = 0;
  for (const face of [vertex, before(work.buffer.data, shape, vertex)]) {
    const g = work.buffer.data;
    const [nx, ny] = [g[face + 2], g[face + 3]];
    const height = nx * (x - g[vertex]) + ny * (y - g[vertex + 1]);
    // A point a little way along the face, and just outside it.
    const way = face === vertex ? 1 : -1;
    const along = 2 * way * m.graze;
    const out = g[shape + 1] + m.slop;
    const [px, py] = [g[vertex] - ny * along + nx * out, g[vertex + 1] + nx * along + ny * out];
    if (height <= most || neighbours.some((other) => hides(g, other, vertex, face, way, x, y))) continue;
    if (neighbours.some((other) => distanceTo(work, other, px, py) < 0)) continue;
    most = height;
    open = face;
  }
  return open;
}

/** Drops the step's manifold if it is a ghost, or moves it to the open face, carried on across the seam. */
export function smoothSeam(step: Step, partA: number, partB: number, shapeA: number, shapeB: number): void {
  const { state, motion, work, manifold: m } = step;
  const { buffer } = work;
  const ground = state.parts[partA]!;
  const visitor = state.parts[partB]!;
  const x = motion[visitor.body * MOTION_SIZE + X];
  const y = motion[visitor.body * MOTION_SIZE + Y];
  const vertex = vertexOf(buffer.data, shapeA, m, x, y);
  if (vertex < 0) return;
  // A covered face cannot touch a body along any length. That spares a sliding box the search.
  const breadth = m.count === 2 ? Math.abs(m.x2 - m.x1) + Math.abs(m.y2 - m.y1) : 0;
  if (m.time === 0 && breadth > 4 * m.graze && Math.abs(m.gap1) + Math.abs(m.gap2) < m.slop) return;
  const { top } = buffer;
  const neighbours = placeNeighbours(step, ground, visitor, buffer.data[vertex], buffer.data[vertex + 1]);
  const least = buffer.data[shapeA + 1] + m.slop / 100;
  if (neighbours.some((other) => reachOf(buffer.data, other, vertex, m.normalX, m.normalY) > least)) {
    const face = openFace(step, shapeA, vertex, neighbours, x, y);
    if (face < 0) m.count = 0;
    else collideAcrossSeam(step, ground.body, visitor.body, { shapeA, shapeB, vertex, face, neighbours });
  }
  buffer.top = top;
}

interface Seam {
  readonly shapeA: number;
  readonly shapeB: number;
  readonly vertex: number;
  /** The open face that ends at the vertex. */
  readonly face: number;
  readonly neighbours: readonly number[];
}

function collideAcrossSeam(
  step: Step,
  bodyA: number,
  bodyB: number,
  { shapeA, shapeB, vertex, face, neighbours }: Seam,
): void {
  const {
    manifold: m,
    work: { buffer },
  } = step;
  const g = buffer.data;
  const [nx, ny, radius] = [g[face + 2], g[face + 3], g[shapeA + 1]];
  const isOnFace = () => nx * m.normalX + ny * m.normalY > 1 - 1e-9;
  if (isOnFace()) return;
  const rise = Math.max(...neighbours.map((other) => reachOf(g, other, vertex, nx, ny))) - radius;
  const { separation } = m;
  // Unless the ground rises from here, the neighbour's own contact is enough until the body has sunk in.
  if (rise < m.slop && (m.time > 0 || separation > -m.slop)) {
    m.count = 0;
    return;
  }
  const way = face === vertex ? 1 : -1;
  const length = m.reach + 4 * m.graze;
  const ends = [
    { x: g[vertex] + way * ny * length, y: g[vertex + 1] - way * nx * length },
    { x: g[way > 0 ? after(g, shapeA, face) : face], y: g[(way > 0 ? after(g, shapeA, face) : face) + 1] },
  ];
  collideMoving(step, bodyA, bodyB, buffer.add(convexOf(ends, radius)), shapeB);
  if (!isOnFace()) m.count = 0;
}
