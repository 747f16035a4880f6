// Writes this step's contact records, walking the last step's beside them, since both are in order of their keys.
import { collideShapes, rankOf } from '../collision/collide.js';
import { FRAME_SIZE, ORIGIN, relate } from '../collision/frame.js';
import { withRoom } from '../collision/with-room.js';
import { readQuaternion, writeQuaternion, type Quaternion } from '../quaternion.js';
import type { Shape3 } from '../shapes/shape.js';
import { ANCHOR_A, ANCHOR_B, ASLEEP, CHANGED, COUNT, FOUND_AT, FRICTION, GAP, IMPULSE, KEY_A } from '../state.js';
import { KEY_B, MAX_SHAPES, MODE, MOTION_SIZE, NORMAL, POINT_SIZE, POINTS, POSITION, recordSize } from '../state.js';
import { ROTATION } from '../state.js';
import { REUSE_DISTANCE, SLOP, SPECULATIVE_DISTANCE } from '../tuning.js';
import { lengthAt, readVector, Vector3, writeVector } from '../vector3.js';
import { PARTS, type Parts } from './broad-phase.js';
import { seenFrom } from './touches.js';
import { SOLVER_BODY_SIZE, type Workspace } from './workspace.js';

const offsetOf = ({ frames, motion }: Workspace, a: number, b: number): Vector3 =>
  seenFrom(
    frames,
    a * FRAME_SIZE,
    readVector(motion, b * MOTION_SIZE + POSITION).subtract(readVector(motion, a * MOTION_SIZE + POSITION)),
  );

const turnOf = ({ motion }: Workspace, a: number, b: number): Quaternion =>
  readQuaternion(motion, a * MOTION_SIZE + ROTATION).inverse.multiply(
    readQuaternion(motion, b * MOTION_SIZE + ROTATION),
  );

/** Sets how far apart the shapes could be and still meet in this step. */
function writeReach(work: Workspace, a: number, b: number): void {
  const { state, frames, solverBodies, dt, h, manifold } = work;
  const { unitsPerMetre } = state.settings;
  const velocity = readVector(solverBodies, b * SOLVER_BODY_SIZE).subtract(
    readVector(solverBodies, a * SOLVER_BODY_SIZE),
  );
  const { swing, radius } = state.blueprints[b];
  let speed = velocity.length + lengthAt(solverBodies, b * SOLVER_BODY_SIZE + 3) * swing;
  const spin = lengthAt(solverBodies, a * SOLVER_BODY_SIZE + 3);
  // Only the part of a large body that is near the other one counts.
  if (spin) speed += spin * Math.min(state.blueprints[a].swing, offsetOf(work, a, b).length + radius);
  manifold.slop = SLOP * unitsPerMetre;
  manifold.margin = SPECULATIVE_DISTANCE * unitsPerMetre + speed * dt;
  // The solver looks one substep beyond the step's end.
  writeVector(manifold.motion, 0, seenFrom(frames, a * FRAME_SIZE, velocity).scaleBy(dt + h));
}

/** Whether the bodies are slow, and stand so nearly as they did that a record's points are still good. */
function canReuse(work: Workspace, old: number, a: number, b: number): boolean {
  const { contacts, settings, blueprints } = work.state;
  if (!contacts[old + COUNT] || work.manifold.margin > 1.5 * SPECULATIVE_DISTANCE * settings.unitsPerMetre)
    return false;
  const slid = offsetOf(work, a, b).distanceTo(readVector(contacts, old + FOUND_AT));
  const cosine = turnOf(work, a, b).dot(readQuaternion(contacts, old + FOUND_AT + 3));
  const angle = 2 * Math.sqrt(Math.max(0, 1 - cosine * cosine));
  return slid + angle * blueprints[b].radius < REUSE_DISTANCE * settings.unitsPerMetre;
}

function writeRecord(work: Workspace, at: number, first: Shape3, second: Shape3, a: number, b: number): void {
  const { records, frames, state, manifold } = work;
  const { frame } = manifold;
  relate(frames, a * FRAME_SIZE, b * FRAME_SIZE, frame);
  collideShapes(first, second, manifold);
  manifold.keepFour();
  records[at + COUNT] = manifold.count;
  for (let k = 0; k < 3; k++) records[at + NORMAL + k] = manifold.normal[k];
  if (manifold.count === 0) return;

  writeVector(records, at + FOUND_AT, offsetOf(work, a, b));
  writeQuaternion(records, at + FOUND_AT + 3, turnOf(work, a, b));
  for (let k = FRICTION; k < POINTS; k++) records[at + k] = 0;
  for (let i = 0; i < manifold.count; i++) {
    const point = at + POINTS + i * POINT_SIZE;
    const place = readVector(manifold.points, 4 * i);
    const onSecond = seenFrom(frame, 0, place.subtract(readVector(frame, ORIGIN)));
    writeVector(records, point + ANCHOR_A, place.subtract(state.blueprints[a].center));
    writeVector(records, point + ANCHOR_B, onSecond.subtract(state.blueprints[b].center));
    records[point + GAP] = manifold.points[4 * i + 3];
    records[point + IMPULSE] = 0;
  }
}

/** Hands each old point's impulse to the nearest new point, so that a load is never dropped when points change. */
function carryImpulses(contacts: Float64Array, old: number, records: Float64Array, at: number): void {
  for (let k = FRICTION; k < POINTS; k++) records[at + k] = contacts[old + k];
  const end = at + recordSize(records[at + COUNT]);
  for (let from = old + POINTS; from < old + recordSize(contacts[old + COUNT]); from += POINT_SIZE) {
    if (!contacts[from + IMPULSE]) continue;
    let nearest = at + POINTS;
    let least = Infinity;
    for (let to = nearest; to < end; to += POINT_SIZE) {
      const distance = readVector(records, to + ANCHOR_B).distanceTo(readVector(contacts, from + ANCHOR_B));
      if (distance < least) {
        least = distance;
        nearest = to;
      }
    }
    records[nearest + IMPULSE] += contacts[from + IMPULSE];
  }
}

export function findContacts(
  work: Workspace,
  { pairs, shapes, bodies, indices }: Parts & { pairs: Float64Array },
): void {
  const { state, motion, touches, manifold } = work;
  const { contacts, ids } = state;
  const records = (work.records = withRoom(work.records, pairs.length * recordSize(4)));
  touches.length = 0;
  let at = 0;
  let old = 0;
  for (let i = 0; i < pairs.length; i++) {
    const low = Math.floor(pairs[i] / PARTS);
    const high = pairs[i] - low * PARTS;
    const keyA = (records[at + KEY_A] = ids[bodies[low]] * MAX_SHAPES + indices[low]);
    const keyB = (records[at + KEY_B] = ids[bodies[high]] * MAX_SHAPES + indices[high]);
    while (old < contacts.length && (contacts[old + KEY_A] - keyA || contacts[old + KEY_B] - keyB) < 0) {
      old += recordSize(contacts[old + COUNT] | 0);
    }
    const known = old < contacts.length && contacts[old + KEY_A] === keyA && contacts[old + KEY_B] === keyB;

    const swapped = rankOf(shapes[low]) > rankOf(shapes[high]);
    const first = swapped ? high : low;
    const second = swapped ? low : high;
    const a = bodies[first];
    const b = bodies[second];
    const modeA = motion[a * MOTION_SIZE + MODE];
    const modeB = motion[b * MOTION_SIZE + MODE];
    let reused = known && modeA === ASLEEP && modeB === ASLEEP;
    if (!reused) {
      writeReach(work, a, b);
      const unchanged = known && modeA !== CHANGED && modeB !== CHANGED;
      reused = unchanged && shapes[second].kind !== 'sphere' && canReuse(work, old, a, b);
    }

    if (reused) {
      for (let k = COUNT, size = recordSize(contacts[old + COUNT]); k < size; k++) records[at + k] = contacts[old + k];
    } else {
      writeVector(manifold.normal, 0, known ? readVector(contacts, old + NORMAL) : Vector3.unitY);
      writeRecord(work, at, shapes[first], shapes[second], a, b);
      if (known && contacts[old + COUNT] && records[at + COUNT]) carryImpulses(contacts, old, records, at);
    }
    if (records[at + COUNT]) touches.push(a, b, at, -1);
    at += recordSize(records[at + COUNT] | 0);
  }
  work.recordsLength = at;
}
