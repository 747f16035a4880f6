import { FRAME_SIZE } from '../collision/frame.js';
import { transform } from '../matrix3.js';
import type { Shape3 } from '../shapes/shape.js';
import { ASLEEP, idOfKey, KEY_A, KEY_B, MAX_SHAPES, MODE, MOTION_SIZE, NORMAL } from '../state.js';
import { readVector, Vector3, type XYZ } from '../vector3.js';
import { BODY_A, BODY_B, RECORD, TOUCH_SIZE, type Workspace } from './workspace.js';

/** The shape with which one of a touch's bodies takes part in it. */
export function shapeIn({ state, touches, records }: Workspace, touch: number, body: number): Shape3 {
  const record = touches[touch + RECORD];
  const key = records[record + (idOfKey(records[record + KEY_A]) === state.ids[body] ? KEY_A : KEY_B)];
  return state.blueprints[body].shapes[key % MAX_SHAPES];
}

/** A touch between a dynamic body and ground that cannot be pushed. `side` is 1 if its normal leaves the ground, or -1. */
export interface Footing {
  readonly touch: number;
  readonly ground: number;
  readonly body: number;
  readonly side: number;
}

/** The touches of awake bodies with solid ground. */
export function footingsOf({ state: { blueprints }, touches, motion }: Workspace): Footing[] {
  const footings = [];
  for (let touch = 0; touch < touches.length; touch += TOUCH_SIZE) {
    const a = touches[touch + BODY_A];
    const b = touches[touch + BODY_B];
    if (
      (blueprints[a].inverseMass && blueprints[b].inverseMass) ||
      blueprints[a].settings.sensor ||
      blueprints[b].settings.sensor
    )
      continue;
    const [ground, body, side] = blueprints[a].inverseMass ? [b, a, -1] : [a, b, 1];
    if (motion[body * MOTION_SIZE + MODE] !== ASLEEP) footings.push({ touch, ground, body, side });
  }
  return footings;
}

/** The normal of a touch, in world axes. */
export const normalOf = ({ touches, frames, records }: Workspace, touch: number): Vector3 =>
  transform(frames, readVector(records, touches[touch + RECORD] + NORMAL), touches[touch + BODY_A] * FRAME_SIZE);

/** A vector in world axes, as the frame at `at` sees it. */
export const seenFrom = (frames: Float64Array, at: number, { x, y, z }: XYZ) =>
  Vector3(
    frames[at] * x + frames[at + 3] * y + frames[at + 6] * z,
    frames[at + 1] * x + frames[at + 4] * y + frames[at + 7] * z,
    frames[at + 2] * x + frames[at + 5] * y + frames[at + 8] * z,
  );
