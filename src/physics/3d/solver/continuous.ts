// Contacts are found once, as a step begins. These look at what the bodies then really did.
import { collideShapes, rankOf } from '../collision/collide.js';
import { FRAME_SIZE, ORIGIN, relate } from '../collision/frame.js';
import { transform } from '../matrix3.js';
import type { Shape3 } from '../shapes/shape.js';
import { MOTION_SIZE, POSITION } from '../state.js';
import { SLOP } from '../tuning.js';
import { lengthAt, readVector, Vector3, writeVector } from '../vector3.js';
import { writeFrame } from './bodies.js';
import { interactionTest } from './broad-phase.js';
import { footingsOf, normalOf, seenFrom, shapeIn } from './touches.js';
import { SOLVER_BODY_SIZE, TRAVEL, type Workspace } from './workspace.js';

/** Tests two shapes where their bodies' frames are, with the second moved by `shift`. Gives the way to the second. */
function collideAt(
  { frames, manifold }: Workspace,
  one: Shape3,
  a: number,
  other: Shape3,
  b: number,
  shift: Vector3,
): Vector3 {
  const isSwapped = rankOf(one) > rankOf(other);
  const [first, second] = isSwapped ? [b, a] : [a, b];
  relate(frames, first * FRAME_SIZE, second * FRAME_SIZE, manifold.frame);
  const moved = seenFrom(frames, first * FRAME_SIZE, shift).scaleBy(isSwapped ? -1 : 1);
  writeVector(manifold.frame, ORIGIN, readVector(manifold.frame, ORIGIN).add(moved));
  writeVector(manifold.normal, 0, Vector3.unitY);
  manifold.motion.fill(0);
  manifold.margin = Infinity;
  manifold.slop = 0;
  collideShapes(isSwapped ? other : one, isSwapped ? one : other, manifold);
  return transform(frames, readVector(manifold.normal, 0), first * FRAME_SIZE).scaleBy(isSwapped ? -1 : 1);
}

/** A contact has four points, and a body that spins fast can bring another corner down. This lifts it out again. */
export function liftCorners(work: Workspace): void {
  const { state, motion, solverBodies, manifold } = work;
  const slop = SLOP * state.settings.unitsPerMetre;
  const turnOf = (body: number) => lengthAt(solverBodies, body * SOLVER_BODY_SIZE + TRAVEL + 3);
  const spinners = footingsOf(work)
    .filter(({ body }) => turnOf(body) * state.blueprints[body].swing > 4 * slop)
    .map((footing) => ({ ...footing, normal: normalOf(work, footing.touch).scaleBy(footing.side) }));
  for (const { touch, ground, body, normal } of spinners) {
    writeFrame(work, ground);
    writeFrame(work, body);
    const way = collideAt(work, shapeIn(work, touch, ground), ground, shapeIn(work, touch, body), body, Vector3.zero);
    // Another normal may be that of a seam.
    if (manifold.gap > -slop || way.dot(normal) < 0.95) continue;
    const at = body * MOTION_SIZE + POSITION;
    writeVector(motion, at, readVector(motion, at).add(normal.scaleBy(-manifold.gap - slop)));
  }
}

/** A sensor and another body that went into it and out again within the step. */
export interface Crossing {
  readonly sensor: number;
  readonly body: number;
  readonly point: Vector3;
  /** From the sensor to the body. */
  readonly normal: Vector3;
}

/** Advances the second shape from `from` to `to`, plane by separating plane, to where it touches the first. */
function cast(work: Workspace, one: Shape3, a: number, other: Shape3, b: number, from: Vector3, to: Vector3) {
  const { manifold, frames } = work;
  const move = to.subtract(from);
  for (let time = 0, tries = 0; time <= 1 && tries < 20; tries++) {
    const shift = from.add(move.scaleBy(time));
    const normal = collideAt(work, one, a, other, b, shift);
    // What slides along a sensor does not enter it.
    if (normal.dot(move) > -1e-6 * move.length - 1e-9) break;
    if (manifold.gap < 1e-6 * work.state.settings.unitsPerMetre) {
      const [first, carried] = rankOf(one) > rankOf(other) ? [b, shift] : [a, Vector3.zero];
      const origin = readVector(frames, first * FRAME_SIZE + ORIGIN).add(carried);
      return { normal, point: transform(frames, readVector(manifold.points, 0), first * FRAME_SIZE).add(origin) };
    }
    time -= manifold.gap / normal.dot(move);
  }
  return undefined;
}

/** Finds what would otherwise skip a thin sensor. */
export function findCrossings(work: Workspace): Crossing[] {
  const {
    state: { blueprints, eventFilters },
    motion,
    solverBodies,
    manifold,
  } = work;
  const sensors =
    eventFilters.length > 0 ? [...blueprints.keys()].filter((body) => blueprints[body].settings.sensor) : [];
  if (sensors.length === 0) return [];
  const mayInteract = interactionTest(work);
  const travelOf = (body: number) => readVector(solverBodies, body * SOLVER_BODY_SIZE + TRAVEL);
  const centreOf = (body: number) => readVector(motion, body * MOTION_SIZE + POSITION);
  const all = [...blueprints.keys()];
  const moved = all.filter((body) => travelOf(body).length > 0);
  const crossings = [];
  for (const sensor of sensors) {
    const carried = travelOf(sensor);
    for (const body of carried.length > 0 ? all : moved) {
      const bends = (work.bounces.get(body) ?? []).map(({ time, travel }) => travel.subtract(carried.scaleBy(time)));
      const path = [Vector3.zero, ...bends, travelOf(body).subtract(carried)];
      const reach = blueprints[sensor].radius + blueprints[body].radius + Math.max(...path.map(({ length }) => length));
      if (centreOf(sensor).distanceTo(centreOf(body)) > reach || !mayInteract(sensor, body)) continue;
      for (const one of blueprints[sensor].shapes) {
        for (const other of blueprints[body].shapes) {
          // An overlap at either end is seen by this step or by the next.
          const overlapsAt = (shift: Vector3) => collideAt(work, one, sensor, other, body, shift) && manifold.gap < 0;
          if (overlapsAt(path[0]) || overlapsAt(path[path.length - 1])) continue;
          const hit = path
            .slice(1)
            .map((to, leg) => cast(work, one, sensor, other, body, path[leg], to))
            .find(Boolean);
          if (hit) crossings.push({ sensor, body, ...hit });
        }
      }
    }
  }
  return crossings;
}
