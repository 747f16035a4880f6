import { islandOf, joinIslands } from '../../shared/islands.js';
import { ANGLE, ANGULAR_VELOCITY, CAN_SLEEP, LAST_ANGLE, LAST_X, LAST_Y, MOTION_SIZE } from '../layout.js';
import { OUTER_RADIUS, REST, STATIC, TRAITS_SIZE, TYPE, VELOCITY_X, VELOCITY_Y, X, Y } from '../layout.js';
import { SLEEP_SPEED, SLEEP_TIME } from '../tuning.js';
import type { Step } from './workspace.js';

/** Wakes the island of a body, and tells `onWake` of each. Returns whether it was asleep. */
export function wake(motion: Float64Array, body: number, onWake: (body: number) => void): boolean {
  const label = motion[body * MOTION_SIZE + REST];
  if (label >= 0) return false;
  // An island is labelled by its lowest slot.
  for (let slot = -label; slot * MOTION_SIZE < motion.length; slot++) {
    if (motion[slot * MOTION_SIZE + REST] !== label) continue;
    motion[slot * MOTION_SIZE + REST] = 0;
    onWake(slot);
  }
  return true;
}

/** Puts to sleep each island whose bodies have all been still for long enough. `touching` lists body slots two by two. */
export function sleepIslands(step: Step, touching: Int32Array): void {
  const { state, motion, work, moving, dt } = step;
  const { traits } = state;
  const threshold = SLEEP_SPEED * step.metre;
  let isAnyTired = false;
  for (let i = 0; i < moving.length; i++) {
    const o = moving[i] * MOTION_SIZE;
    const outer = traits[moving[i] * TRAITS_SIZE + OUTER_RADIUS];
    const speed =
      Math.abs(motion[o + VELOCITY_X]) +
      Math.abs(motion[o + VELOCITY_Y]) +
      Math.abs(motion[o + ANGULAR_VELOCITY]) * outer;
    // A body being pushed out of an overlap moves without having a velocity.
    const travel = Math.abs(motion[o + X] - motion[o + LAST_X]) + Math.abs(motion[o + Y] - motion[o + LAST_Y]);
    const isStill = speed < threshold && travel < 2 * threshold * dt && traits[moving[i] * TRAITS_SIZE + CAN_SLEEP] > 0;
    motion[o + REST] = isStill ? motion[o + REST] + dt : 0;
    isAnyTired ||= motion[o + REST] >= SLEEP_TIME;
  }
  if (!isAnyTired) return;

  const parents = work.borrow('islands', Int32Array, state.bodies.length);
  const restless = work.borrow('restless', Uint8Array, parents.length);
  for (const body of moving) {
    parents[body] = body;
    restless[body] = 0;
  }
  const link = (a: number, b: number) => {
    if (joins(step, a) && joins(step, b)) joinIslands(parents, a, b);
  };
  for (let i = 0; i < touching.length; i += 2) link(touching[i], touching[i + 1]);
  for (const { a, b, settings } of state.joints) if (settings.active !== false) link(a, b);
  for (const body of moving) if (motion[body * MOTION_SIZE + REST] < SLEEP_TIME) restless[islandOf(parents, body)] = 1;
  for (const body of moving) {
    const island = islandOf(parents, body);
    if (restless[island]) continue;
    const o = body * MOTION_SIZE;
    motion[o + REST] = -island;
    motion[o + VELOCITY_X] = motion[o + VELOCITY_Y] = motion[o + ANGULAR_VELOCITY] = 0;
    motion[o + LAST_X] = motion[o + X];
    motion[o + LAST_Y] = motion[o + Y];
    motion[o + LAST_ANGLE] = motion[o + ANGLE];
  }
}

/** Static ground does not join what stands on it. A moving platform does, and keeps it awake. */
const joins = ({ state, active }: Step, body: number): boolean =>
  active[body] > 0 && state.traits[body * TRAITS_SIZE + TYPE] !== STATIC;
