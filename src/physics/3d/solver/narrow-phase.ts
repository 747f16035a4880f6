// Writes this step's contact records, walking the last step's beside them, since both are in order of their keys.
import { FRAME_SIZE, ORIGIN, relate } from '../collision/frame.js';
import { Manifold, withRoom } from '../collision/manifold.js';
import { collideShapes, rankOf } from '../collision/collide.js';
import { Quaternion, readQuaternion, writeQuaternion } from '../quaternion.js';
import type { Shape3 } from '../shapes/shape.js';
import { ANCHOR_A, ANCHOR_B, ASLEEP, BODY_SIZE, CHANGED, COUNT, FOUND_AT, FRICTION, GAP, IMPULSE } from '../state.js';
import {
  KEY_A,
  KEY_B,
  MAX_SHAPES,
  MODE,
  NORMAL,
  POINTS,
  POINT_SIZE,
  POSITION,
  ROTATION,
  recordSize,
} from '../state.js';
import { REUSE_DISTANCE, SLOP, SPECULATIVE_DISTANCE } from '../tuning.js';
import { Vector3, type XYZ, readVector, writeVector } from '../vector3.js';
import { PARTS, type Parts } from './broad-phase.js';
import { MOVING_SIZE, type Scratch, lengthAt } from './workspace.js';

const manifold = /* @__PURE__ */ new Manifold();

/** A vector in world axes, as the frame at `at` sees it. */
const seenFrom = (frames: Float64Array, at: number, { x, y, z }: XYZ) =>
  Vector3(
    frames[at] * x + frames[at + 3] * y + frames[at + 6] * z,
    frames[at + 1] * x + frames[at + 4] * y + frames[at + 7] * z,
    frames[at + 2] * x + frames[at + 5] * y + frames[at + 8] * z,
  );

const offsetOf = ({ frames, motion }: Scratch, a: number, b: number): Vector3 =>
  seenFrom(
    frames,
    a * FRAME_SIZE,
    readVector(motion, b * BODY_SIZE + POSITION).subtract(readVector(motion, a * BODY_SIZE + POSITION)),
  );

const turnOf = ({ motion }: Scratch, a: number, b: number): Quaternion =>
  readQuaternion(motion, a * BODY_SIZE + ROTATION).inverse.multiply(readQuaternion(motion, b * BODY_SIZE + ROTATION));

/** Sets how far apart the shapes could be and still meet in this step. */
function writeReach(scratch: Scratch, a: number, b: number): void {
  const { state, frames, moving, dt, h } = scratch;
  const { unitsPerMetre } = state.settings;
  const velocity = readVector(moving, b * MOVING_SIZE).subtract(readVector(moving, a * MOVING_SIZE));
  const { swing, radius } = state.blueprints[b];
  let speed = velocity.length + lengthAt(moving, b * MOVING_SIZE + 3) * swing;
  const spin = lengthAt(moving, a * MOVING_SIZE + 3);
  // Only the part of a large body that is near the other one counts.
  if (spin) speed += spin * Math.min(state.blueprints[a].swing, offsetOf(scratch, a, b).length + radius);
  manifold.slop = SLOP * unitsPerMetre;
  manifold.margin = SPECULATIVE_DISTANCE * unitsPerMetre + speed * dt;
  // The solver looks one substep beyond the step's end.
  writeVector(manifold.motion, 0, seenFrom(frames, a * FRAME_SIZE, velocity).scaleBy(dt + h));
}

/** Whether the bodies are slow, and stand so nearly as they did that a record's points are still good. */
function canReuse(scratch: Scratch, old: number, a: number, b: number): boolean {
  const { contacts, settings, blueprints } = scratch.state;
  if (!contacts[old + COUNT] || manifold.margin > 1.5 * SPECULATIVE_DISTANCE * settings.unitsPerMetre) return false;
  const slid = offsetOf(scratch, a, b).distanceTo(readVector(contacts, old + FOUND_AT));
  const cosine = turnOf(scratch, a, b).dot(readQuaternion(contacts, old + FOUND_AT + 3));
  const angle = 2 * Math.sqrt(Math.max(0, 1 - cosine * cosine));
  return slid + angle * blueprints[b].radius < REUSE_DISTANCE * settings.unitsPerMetre;
}

function writeRecord(scratch: Scratch, at: number, first: Shape3, second: Shape3, a: number, b: number): void {
  const { records, frames, state } = scratch;
  const { frame } = manifold;
  relate(frames, a * FRAME_SIZE, b * FRAME_SIZE, frame);
  collideShapes(first, second, manifold);
  manifold.keepFour();
  records[at + COUNT] = manifold.count;
  for (let k = 0; k < 3; k++) records[at + NORMAL + k] = manifold.normal[k];
  if (manifold.count === 0) return;

  writeVector(records, at + FOUND_AT, offsetOf(scratch, a, b));
  writeQuaternion(records, at + FOUND_AT + 3, turnOf(scratch, a, b));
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

export function updateContacts(
  scratch: Scratch,
  { pairs, shapes, bodies, indices }: Parts & { pairs: Float64Array },
): void {
  const { state, motion, touches } = scratch;
  const { contacts, ids } = state;
  const records = (scratch.records = withRoom(scratch.records, pairs.length * recordSize(4)));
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
    const modeA = motion[a * BODY_SIZE + MODE];
    const modeB = motion[b * BODY_SIZE + MODE];
    let reused = known && modeA === ASLEEP && modeB === ASLEEP;
    if (!reused) {
      writeReach(scratch, a, b);
      const unchanged = known && modeA !== CHANGED && modeB !== CHANGED;
      reused = unchanged && shapes[second].kind !== 'sphere' && canReuse(scratch, old, a, b);
    }

    if (reused) {
      for (let k = COUNT, size = recordSize(contacts[old + COUNT]); k < size; k++) records[at + k] = contacts[old + k];
    } else {
      writeVector(manifold.normal, 0, known ? readVector(contacts, old + NORMAL) : Vector3.unitY);
      writeRecord(scratch, at, shapes[first], shapes[second], a, b);
      if (known && contacts[old + COUNT] && records[at + COUNT]) carryImpulses(contacts, old, records, at);
    }
    if (records[at + COUNT]) touches.push(a, b, at, -1);
    at += recordSize(records[at + COUNT] | 0);
  }
  scratch.recordsLength = at;
}
