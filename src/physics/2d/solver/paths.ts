// The path that a body really took in this step: straight, but for its bounces.
import type { XY } from '../../../math/vector2.js';
import type { ShapeBuffer } from '../collision/shape-buffer.js';
import { cast } from '../collision/sweep.js';
import { MOTION_SIZE } from '../layout.js';
import type { Part } from '../state.js';
import { PRECISION } from '../tuning.js';
import { DX, DY, SOLVER_BODY_SIZE } from './layout.js';
import type { Step } from './workspace.js';

/** A place on a path: the share of the step, and the travel by then. */
export interface Waypoint extends XY {
  readonly time: number;
}

export function pathOf({ solverBodies, bounces }: Step, body: number): Waypoint[] {
  const bends = bounces.get(body) ?? [];
  const path = [{ time: 0, x: 0, y: 0 }];
  for (let i = 0; i < bends.length; i += 3) path.push({ time: bends[i], x: bends[i + 1], y: bends[i + 2] });
  const o = body * SOLVER_BODY_SIZE;
  path.push({ time: 1, x: solverBodies[o + DX], y: solverBodies[o + DY] });
  return path;
}

/** Empties the buffer and places parts in it, grown by their margins. */
export function placeParts(buffer: ShapeBuffer, parts: readonly Part[], motion: Float64Array): number[] {
  buffer.top = 0;
  return parts.map(({ convex, body, margin }) => {
    const at = buffer.place(convex, motion, body * MOTION_SIZE);
    buffer.data[at + 1] += margin;
    return at;
  });
}

/**
 * Casts the shape `b` along one leg of its path, at the shape `a` of a body that went straight. Both are placed as they
 * were at the waypoint `placed`. The workspace's probe has the result.
 */
export function castLeg(
  step: Step,
  bodyA: number,
  a: number,
  b: number,
  from: Waypoint,
  to: Waypoint,
  placed: Waypoint,
): boolean {
  const { buffer, probe } = step.work;
  const dx = step.solverBodies[bodyA * SOLVER_BODY_SIZE + DX];
  const dy = step.solverBodies[bodyA * SOLVER_BODY_SIZE + DY];
  probe.moveX = to.x - from.x - dx * (to.time - from.time);
  probe.moveY = to.y - from.y - dy * (to.time - from.time);
  const { top } = buffer;
  const since = from.time - placed.time;
  const start = buffer.keep(buffer.shifted(b, from.x - placed.x - dx * since, from.y - placed.y - dy * since));
  const isHit = cast(buffer, a, start, probe, PRECISION * step.metre);
  buffer.top = top;
  return isHit;
}

/** The parts whose boxes are met by a box on one leg of a path, which is placed as it was at `placed`. */
export function partsAlong({ state, work }: Step, box: readonly number[], from: XY, to: XY, placed: XY): number[] {
  work.tree.fit(state.boxes);
  const moved = box.map((edge, i) => edge + (i & 1 ? from.y - placed.y : from.x - placed.x));
  return work.tree.query(moved, to.x - from.x, to.y - from.y);
}
