import type { TableView } from '../../shared/table.js';
import { ANGULAR_VELOCITY, COS, MOTION_SIZE, OUTER_RADIUS, SIN, SWING, TRAITS_SIZE, VELOCITY_X } from '../layout.js';
import { VELOCITY_Y, X, Y } from '../layout.js';
import type { State } from '../state.js';
import { BOX_MARGIN, SPECULATIVE_DISTANCE } from '../tuning.js';
import type { Step } from './workspace.js';

/**
 * Makes the box of a part hold it through its next step. A box that already does is kept, unless it is far too large.
 * The view must be open.
 */
export function fitBox(state: State, motion: Float64Array, view: TableView, slot: number): void {
  const { settings } = state;
  const { convex, body, margin } = state.parts[slot]!;
  const o = body * MOTION_SIZE;
  const cos = motion[o + COS];
  const sin = motion[o + SIN];
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 2; i < convex.length; i += 4) {
    const x = cos * convex[i] - sin * convex[i + 1];
    const y = sin * convex[i] + cos * convex[i + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  const dt = 1 / settings.stepRate;
  const dx = motion[o + VELOCITY_X] * dt;
  const dy = motion[o + VELOCITY_Y] * dt;
  const swing = Math.min(Math.abs(motion[o + ANGULAR_VELOCITY]) * dt, 2) * state.traits[body * TRAITS_SIZE + SWING];
  const radius = convex[1] + swing + (SPECULATIVE_DISTANCE / 2) * settings.unitsPerMetre + margin;
  const backX = (dx - Math.abs(dx)) / 2;
  const backY = (dy - Math.abs(dy)) / 2;
  left += motion[o + X] - radius + backX;
  top += motion[o + Y] - radius + backY;
  right += motion[o + X] + radius + dx - backX;
  bottom += motion[o + Y] + radius + dy - backY;

  const spare = Math.min(BOX_MARGIN * settings.unitsPerMetre, state.traits[body * TRAITS_SIZE + OUTER_RADIUS] / 8);
  const at = 4 * slot;
  const boxes = view.data;
  if (boxes[at] <= left && boxes[at + 1] <= top && boxes[at + 2] >= right && boxes[at + 3] >= bottom) {
    const slack = left - boxes[at] + top - boxes[at + 1] + boxes[at + 2] - right + boxes[at + 3] - bottom;
    if (slack < 8 * spare + 2 * (Math.abs(dx) + Math.abs(dy))) return;
  }
  view.mark(slot);
  // One more step's travel, so that the box lasts two.
  boxes[at] = left - spare + backX;
  boxes[at + 1] = top - spare + backY;
  boxes[at + 2] = right + spare + dx - backX;
  boxes[at + 3] = bottom + spare + dy - backY;
}

/** Refits the boxes of the bodies that have moved. */
export function refitBoxes({ state, motion, moving, work }: Step): void {
  work.boxes.open(state.boxes);
  let count = 0;
  for (let i = 0; i < moving.length; i++) {
    const { parts } = state.bodies[moving[i]]!;
    for (let j = 0; j < parts.length; j++) fitBox(state, motion, work.boxes, parts[j]);
    count += parts.length;
  }
  state.boxes = work.boxes.close(count);
}
