// Finds the pairs of shapes that might touch in this step, by sweeping their bounds along one axis.
import { scramble } from '../../../math/dice.js';
import { pairKey } from '../../shared/filter.js';
import type { Blueprint } from '../blueprint.js';
import { FRAME_SIZE, ORIGIN } from '../collision/frame.js';
import { withRoom } from '../collision/with-room.js';
import { transform } from '../matrix3.js';
import type { Plane } from '../shapes/plane.js';
import type { Shape3 } from '../shapes/shape.js';
import { SPECULATIVE_DISTANCE } from '../tuning.js';
import { lengthAt, readVector } from '../vector3.js';
import { SOLVER_BODY_SIZE, type Workspace } from './workspace.js';

/** Every shape of every body, in order. */
export interface Parts {
  readonly shapes: readonly Shape3[];
  readonly bodies: readonly number[];
  /** Which of its body's shapes each is. */
  readonly indices: readonly number[];
}

/** Two parts are sorted as one number: `first × PARTS + second`. */
export const PARTS = 2 ** 22;
/** The sweep sorts by cells of this many to the metre, up to this far out. Beyond it is slower, and still right. */
const CELLS = 64;
const FARTHEST_CELL = 2 ** 29;

function partsOf(blueprints: readonly Blueprint[]): Parts {
  const parts = { shapes: [] as Shape3[], bodies: [] as number[], indices: [] as number[] };
  blueprints.forEach(({ shapes }, body) => {
    for (let index = 0; index < shapes.length; index++) {
      parts.shapes.push(shapes[index]);
      parts.bodies.push(body);
      parts.indices.push(index);
    }
  });
  return parts;
}

/** The bounds of all that a shape could sweep through in the step. */
function writeBounds(
  { state, bounds, frames, solverBodies, dt }: Workspace,
  shape: Shape3,
  body: number,
  at: number,
  mayBounce: boolean,
): void {
  // After a bounce, it may go the rest of the way in any direction.
  const rebound = mayBounce ? lengthAt(solverBodies, body * SOLVER_BODY_SIZE) * dt : 0;
  const spin = lengthAt(solverBodies, body * SOLVER_BODY_SIZE + 3);
  const swing = spin && Math.min(1, spin * dt) * state.blueprints[body].swing;
  const spare = (SPECULATIVE_DISTANCE * state.settings.unitsPerMetre) / 2 + swing;
  for (let axis = 0; axis < 3; axis++) {
    const x = frames[body * FRAME_SIZE + 3 * axis];
    const y = frames[body * FRAME_SIZE + 3 * axis + 1];
    const z = frames[body * FRAME_SIZE + 3 * axis + 2];
    const { min, max } = shape.kind === 'plane' ? { min: -Infinity, max: Infinity } : shape.project({ x, y, z });
    const origin = frames[body * FRAME_SIZE + ORIGIN + axis];
    const travel = solverBodies[body * SOLVER_BODY_SIZE + axis] * dt;
    bounds[at + axis] = origin + min + Math.min(travel, -rebound) - spare;
    bounds[at + 3 + axis] = origin + max + Math.max(travel, rebound) + spare;
  }
}

/** The axis that keeps the most of a sample of pairs apart. Unlike a spread, that count is not swayed by strays. */
function bestAxis(bounds: Float64Array, parts: readonly number[]): number {
  const apart = [0, 0, 0];
  parts.forEach((part, i) => {
    const a = 6 * part;
    const b = 6 * parts[scramble(i) % parts.length];
    for (let k = 0; k < 3; k++) if (bounds[a + k] > bounds[b + 3 + k] || bounds[b + k] > bounds[a + 3 + k]) apart[k]++;
  });
  return apart.indexOf(Math.max(...apart));
}

/** A test of whether a part's bounds could reach a plane. */
function planeTest({ state, bounds, frames, solverBodies }: Workspace, { normal, center }: Plane, body: number) {
  if (lengthAt(solverBodies, body * SOLVER_BODY_SIZE) || lengthAt(solverBodies, body * SOLVER_BODY_SIZE + 3))
    return () => true;
  const up = transform(frames, normal, body * FRAME_SIZE);
  const spare = SPECULATIVE_DISTANCE * state.settings.unitsPerMetre;
  const level = normal.dot(center) + up.dot(readVector(frames, body * FRAME_SIZE + ORIGIN)) + spare;
  const [x, y, z] = [up.x > 0 ? 0 : 3, up.y > 0 ? 1 : 4, up.z > 0 ? 2 : 5];
  return (at: number) => bounds[at + x] * up.x + bounds[at + y] * up.y + bounds[at + z] * up.z <= level;
}

/** A test of whether the rules let two bodies meet. */
export function interactionTest({ state: { blueprints, ids, joints, disabled, filter } }: Workspace) {
  const joined = joints.filter(({ settings }) => settings.active !== false && !settings.collide);
  const apart = new Set([...disabled, ...joined.map(({ a, b }) => pairKey(a.id, b.id))]);
  return (first: number, second: number): boolean => {
    const { settings: a, tag: tagA } = blueprints[first];
    const { settings: b, tag: tagB } = blueprints[second];
    if (first === second || !(a.group & b.mask) || !(b.group & a.mask)) return false;
    const sensed = (a.sensor || b.sensor) && (a.type !== 'static' || b.type !== 'static');
    if (a.type !== 'dynamic' && b.type !== 'dynamic' && !sensed) return false;
    if (apart.size && apart.has(pairKey(ids[first], ids[second]))) return false;
    return !filter || (filter(tagA, tagB) && filter(tagB, tagA));
  };
}

/** The pairs come sorted, so the way in which they were found cannot affect the result. */
export function findPairs(work: Workspace): Parts & { readonly pairs: Float64Array } {
  const parts = partsOf(work.state.blueprints);
  const { shapes, bodies } = parts;
  const count = shapes.length;
  work.bounds = withRoom(work.bounds, 6 * count);
  const mayBounce =
    work.scenery.hasRestitution || work.state.contactMaterials.some(({ surface }) => surface.restitution);
  shapes.forEach((shape, part) => writeBounds(work, shape, bodies[part], 6 * part, mayBounce));

  const mayInteract = interactionTest(work);
  let found = 0;
  const add = (a: number, b: number) => {
    if (!mayInteract(bodies[a], bodies[b])) return;
    if (found === work.pairs.length) {
      const full = work.pairs;
      (work.pairs = withRoom(full, found + 1)).set(full);
    }
    work.pairs[found++] = Math.min(a, b) * PARTS + Math.max(a, b);
  };

  const solids = [...shapes.keys()].filter((part) => shapes[part].kind !== 'plane');
  shapes.forEach((shape, part) => {
    if (shape.kind !== 'plane') return;
    const reaches = planeTest(work, shape, bodies[part]);
    for (const other of solids) if (reaches(6 * other)) add(part, other);
  });
  sweep(work, solids, add);
  return { ...parts, pairs: work.pairs.subarray(0, found).sort() };
}

function sweep(work: Workspace, parts: readonly number[], add: (a: number, b: number) => void): void {
  const { bounds } = work;
  const axis = bestAxis(bounds, parts);
  const scale = CELLS / work.state.settings.unitsPerMetre;
  const cellOf = (place: number) => Math.floor(Math.max(-FARTHEST_CELL, Math.min(FARTHEST_CELL, place * scale)) || 0);
  const order = Float64Array.from(parts, (part) => cellOf(bounds[6 * part + axis]) * PARTS + part).sort();

  // Copied in order, with the swept axis first, so that the inner loop reads straight through memory.
  const boxes = (work.sortedBounds = withRoom(work.sortedBounds, 8 * order.length));
  order.forEach((key, i) => {
    const cell = Math.floor(key / PARTS);
    const part = key - cell * PARTS;
    boxes[8 * i] = cell;
    boxes[8 * i + 1] = part;
    for (let k = 0; k < 3; k++) {
      boxes[8 * i + 2 + 2 * k] = bounds[6 * part + ((axis + k) % 3)];
      boxes[8 * i + 3 + 2 * k] = bounds[6 * part + 3 + ((axis + k) % 3)];
    }
  });

  const end = 8 * order.length;
  for (let a = 0; a < end; a += 8) {
    const lastCell = cellOf(boxes[a + 3]);
    for (let b = a + 8; b < end && boxes[b] <= lastCell; b += 8) {
      if (boxes[b + 4] > boxes[a + 5] || boxes[a + 4] > boxes[b + 5]) continue;
      if (boxes[b + 6] > boxes[a + 7] || boxes[a + 6] > boxes[b + 7]) continue;
      if (boxes[b + 2] <= boxes[a + 3] && boxes[a + 2] <= boxes[b + 3]) add(boxes[a + 1], boxes[b + 1]);
    }
  }
}
