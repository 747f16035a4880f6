// Turns each touch into a patch of rows: one for each point, two for sliding at the patch's middle, one for twisting
// about the normal, and two for rolling if it has rolling friction.
import { mixMaterials } from '../../shared/material.js';
import { FRAME_SIZE } from '../collision/frame.js';
import { withRoom } from '../collision/with-room.js';
import { transform } from '../matrix3.js';
import { ANCHOR_A, ANCHOR_B, ASLEEP, COUNT, FRICTION, GAP, IMPULSE, MODE, MOTION_SIZE, POINT_SIZE } from '../state.js';
import { POINTS, POSITION, TORQUE } from '../state.js';
import { SLOP, STICKING_SPEED } from '../tuning.js';
import { perpendicular, readVector, Vector3, writeVector } from '../vector3.js';
import { ERROR, HELD, LEVER, ROW_SIZE, speedOf, sumOf, TOTAL, writeRow } from './rows.js';
import { findGhosts } from './seams.js';
import { normalOf } from './touches.js';
import { BODY_A, BODY_B, FIRST_ROW, RECORD, SOLVER_BODY_SIZE, TOUCH_SIZE, type Workspace } from './workspace.js';

// A patch: where its bodies are in `solverBodies`, where its point rows start and end, and how its surfaces meet.
export const SOLVER_BODY_A = 0;
export const SOLVER_BODY_B = 1;
export const START = 2;
export const END = 3;
export const GRIP = 4;
export const ROLLING = 5;
export const RESTITUTION = 6;
/** 1 if one of the bodies cannot be pushed. */
export const ANCHORED = 7;
export const PATCH_SIZE = 8;

/** The way from a body's centre to one of its anchors, in world axes. */
export const leverOf = ({ frames, records }: Workspace, body: number, anchor: number): Vector3 =>
  transform(frames, readVector(records, anchor), body * FRAME_SIZE);

const tangentsOf = (normal: Vector3): Vector3[] => {
  const tangent = perpendicular(normal);
  return [tangent, normal.cross(tangent)];
};

/** Writes the rows of a touch, and gives where they end. */
function preparePatch(work: Workspace, touch: number, patch: number, start: number): number {
  const { state, touches, records, rows, patches, motion, solverBodies } = work;
  const a = touches[touch + BODY_A];
  const b = touches[touch + BODY_B];
  const record = touches[touch + RECORD];
  const count = records[record + COUNT] | 0;
  const end = start + count * ROW_SIZE;
  const normal = normalOf(work, touch);
  const offset = readVector(motion, b * MOTION_SIZE + POSITION).subtract(
    readVector(motion, a * MOTION_SIZE + POSITION),
  );

  const levers: Vector3[] = [];
  let least = Infinity;
  for (let row = start, point = record + POINTS; row < end; row += ROW_SIZE, point += POINT_SIZE) {
    const lever = leverOf(work, a, point + ANCHOR_A);
    const leverB = lever.subtract(offset);
    writeRow(rows, row, work, a, b, normal, lever.cross(normal), leverB.cross(normal));
    // The anchors were one place when the point was found, so how far they have parted is how the gap has grown.
    rows[row + ERROR] = records[point + GAP] + normal.dot(leverOf(work, b, point + ANCHOR_B)) - normal.dot(leverB);

    rows[row + HELD] = records[point + IMPULSE];
    rows[row + TOTAL] = 0;
    least = Math.min(least, rows[row + ERROR]);
    levers.push(lever);
  }

  // Friction acts among the points that touch: a die on one corner must not be gripped at the middle of its face.
  const fade = 2 * SLOP * state.settings.unitsPerMetre;
  let middle = Vector3.zero;
  let weights = 0;
  for (let i = 0; i < count; i++) {
    const weight = Math.max(0, 1 - (rows[start + i * ROW_SIZE + ERROR] - least) / fade);
    middle = middle.add(levers[i].scaleBy(weight));
    weights += weight;
  }
  middle = middle.scaleBy(1 / weights);
  for (let i = 0; i < count; i++) rows[start + i * ROW_SIZE + LEVER] = levers[i].distanceTo(middle);

  const first = state.blueprints[a];
  const second = state.blueprints[b];
  const surface = mixMaterials(first.settings, second.settings, state.contactMaterials);
  const tangents = tangentsOf(normal);
  let row = end;
  let sliding = 0;
  for (const tangent of tangents) {
    writeRow(rows, row, work, a, b, tangent, middle.cross(tangent), middle.subtract(offset).cross(tangent));
    rows[row + HELD] = tangent.dot(readVector(records, record + FRICTION));
    sliding += Math.abs(speedOf(rows, row, solverBodies, a * SOLVER_BODY_SIZE, b * SOLVER_BODY_SIZE));
    row += ROW_SIZE;
  }
  for (let i = 0; i < (surface.rollingFriction ? 3 : 1); i++) {
    const axis = i ? tangents[i - 1] : normal;
    writeRow(rows, row, work, a, b, Vector3.zero, axis, axis);
    rows[row + HELD] = axis.dot(readVector(records, record + TORQUE));
    row += ROW_SIZE;
  }

  patches[patch + SOLVER_BODY_A] = a * SOLVER_BODY_SIZE;
  patches[patch + SOLVER_BODY_B] = b * SOLVER_BODY_SIZE;
  patches[patch + START] = touches[touch + FIRST_ROW] = start;
  patches[patch + END] = end;
  patches[patch + GRIP] =
    sliding < STICKING_SPEED * state.settings.unitsPerMetre ? surface.staticFriction : surface.friction;
  patches[patch + ROLLING] = surface.rollingFriction * Math.min(first.radius, second.radius);
  patches[patch + RESTITUTION] = surface.restitution;
  if (surface.restitution > 0) work.elastic.push(patch);
  patches[patch + ANCHORED] = first.inverseMass && second.inverseMass ? 0 : 1;
  return row;
}

export function prepareContacts(work: Workspace): void {
  const { touches, motion, state } = work;
  const count = touches.length / TOUCH_SIZE;
  work.rows = withRoom(work.rows, count * 9 * ROW_SIZE);
  work.patches = withRoom(work.patches, count * PATCH_SIZE);
  const ghosts = findGhosts(work);
  let patch = 0;
  let row = 0;
  for (let touch = 0; touch < touches.length; touch += TOUCH_SIZE) {
    const a = touches[touch + BODY_A];
    const b = touches[touch + BODY_B];
    if (motion[a * MOTION_SIZE + MODE] === ASLEEP && motion[b * MOTION_SIZE + MODE] === ASLEEP) continue;
    if (state.blueprints[a].settings.sensor || state.blueprints[b].settings.sensor) continue;
    if (ghosts.has(touch)) continue;
    row = preparePatch(work, touch, patch, row);
    patch += PATCH_SIZE;
  }
  work.patchesLength = patch;
}

/** Keeps the impulses in the records, to start the next step with. */
export function storeContacts(work: Workspace): void {
  const { touches, records, rows, patches } = work;
  for (let touch = 0, patch = 0; touch < touches.length; touch += TOUCH_SIZE) {
    let row = touches[touch + FIRST_ROW];
    if (row < 0) continue;
    const record = touches[touch + RECORD];
    for (let point = record + POINTS; row < patches[patch + END]; row += ROW_SIZE, point += POINT_SIZE) {
      records[point + IMPULSE] = rows[row + HELD];
    }
    writeVector(records, record + FRICTION, sumOf(rows, row, 2, 'direction'));
    writeVector(records, record + TORQUE, sumOf(rows, row + 2 * ROW_SIZE, patches[patch + ROLLING] ? 3 : 1, 'arm'));
    patch += PATCH_SIZE;
  }
}
