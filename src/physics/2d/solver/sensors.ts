// Sensors and fluids overlap without colliding. They are tested once bodies have moved, and look back along the paths
// that the bodies really took, so that a thin one misses nothing.
import type { XY } from '../../../math/vector2.js';
import { pairKey } from '../../shared/filter.js';
import { collide } from '../collision/collide.js';
import { FLUID, PAIR_SIZE, PART_A, PART_B, TOUCH_SIZE, TOUCHING } from '../layout.js';
import type { Part } from '../state.js';
import { mayInteract } from './broad-phase.js';
import { castLeg, partsAlong, pathOf, placeParts } from './paths.js';
import { overlap } from './tree.js';
import type { Step } from './workspace.js';

/** Whether two parts overlap or, with `looksBack`, came to do so on the way. */
function meet(step: Step, one: Part, other: Part, looksBack: boolean): boolean {
  const { buffer, probe } = step.work;
  const [straight, bent] = step.bounces.has(one.body) ? [other, one] : [one, other];
  const [a, b] = placeParts(buffer, [straight, bent], step.motion);
  collide(buffer.data, a, b, probe);
  if (probe.separation < 0 || !looksBack) return probe.separation < 0;
  // Backwards from the end, where the shapes are placed. A touch at the very start belongs to the step before.
  const path = pathOf(step, bent.body);
  for (let leg = path.length - 1; leg > 0; leg--) {
    const isHit = castLeg(step, straight.body, a, b, path[leg], path[leg - 1], path[path.length - 1]);
    if (isHit && probe.time > 0 && (leg > 1 || probe.time < 0.999)) return true;
  }
  return false;
}

/** Finds what a part met outside its box, for which it has no pair. */
function findCrossings(step: Step, own: number, boxes: Float64Array, found: Set<number>): void {
  const { state, work } = step;
  const part = state.parts[own]!;
  const path = pathOf(step, part.body);
  const end = path[path.length - 1];
  const box = work.buffer.bounds(placeParts(work.buffer, [part], step.motion)[0]);
  const isInBox = ({ x, y }: XY) =>
    box.every((edge, i) => (edge + (i & 1 ? y - end.y : x - end.x) - boxes[4 * own + i]) * (i < 2 ? 1 : -1) >= 0);
  if (path.slice(1).every(isInBox)) return;
  for (const slot of path.slice(1).flatMap((to, leg) => partsAlong(step, box, path[leg], to, end))) {
    const other = state.parts[slot]!;
    const key = pairKey(own, slot);
    if (Math.max(part.kind, other.kind) < FLUID || found.has(key) || overlap(boxes, 4 * own, boxes, 4 * slot)) continue;
    found.add(key);
    if (mayInteract(state, part, other) && meet(step, other, part, true)) step.crossings.push([slot, own]);
  }
}

export function senseOverlaps(step: Step): void {
  const { state, work } = step;
  if (!work.hasSensors(state)) return;
  const { pairs, parts, touches } = state;
  for (const pair of step.overlaps) {
    const [a, b] = [parts[pairs[pair * PAIR_SIZE + PART_A]]!, parts[pairs[pair * PAIR_SIZE + PART_B]]!];
    const t = pair * TOUCH_SIZE + TOUCHING;
    if (meet(step, a, b, touches[t] === 0)) touches[t] += 1;
  }

  const boxes = work.boxes.read(state.boxes);
  const found = new Set<number>();
  for (const body of step.strays) for (const part of state.bodies[body]!.parts) findCrossings(step, part, boxes, found);
}
