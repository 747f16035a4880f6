// Speculative contacts cover the path that a body was on when the step began. This checks the path that it took.
import type { XY } from '../../../math/vector2.js';
import { pairKey } from '../../shared/filter.js';
import { cos, sin } from '../../shared/trig.js';
import { collide } from '../collision/collide.js';
import { ANGLE, BODY_B, DYNAMIC, FLUID, INNER_RADIUS, MOTION_SIZE, PAIR_SIZE, PART_A, PART_B } from '../layout.js';
import { SWING, TRAITS_SIZE, TYPE, VELOCITY_X, VELOCITY_Y, X, Y } from '../layout.js';
import { facesTowards } from '../one-way.js';
import { measure, verticesOf } from '../shapes/convex.js';
import { SPECULATIVE_DISTANCE, SQUARE } from '../tuning.js';
import { mayInteract } from './broad-phase.js';
import type { Contacts } from './contacts.js';
import { CONTACT_SIZE, DX, DY, NX, NY, SOLVER_BODY_SIZE, TURN } from './layout.js';
import { castLeg, partsAlong, pathOf, placeParts, type Waypoint } from './paths.js';
import type { Step } from './workspace.js';

/** Sweeps a small core at the centre of a part along one leg of its path. Gives where the body stops, if it meets a wall. */
function findStop(step: Step, own: number, core: number, path: readonly Waypoint[], leg: number): XY | undefined {
  const {
    state,
    motion,
    solverBodies,
    work: { buffer, probe },
  } = step;
  const part = state.parts[own]!;
  const [from, to] = [path[leg], path[leg + 1]];
  const [whole] = placeParts(buffer, [part], motion);
  const { x, y } = measure(verticesOf(buffer.data, whole), 0);
  const centre = buffer.add([1, core, x, y, 0, 0]);
  let stop;
  let soonest = Infinity;
  for (const slot of partsAlong(step, [x - core, y - core, x + core, y + core], from, to, path[0])) {
    const wall = state.parts[slot]!;
    if (state.traits[wall.body * TRAITS_SIZE + TYPE] === DYNAMIC || wall.kind >= FLUID) continue;
    if (step.dropped.has(pairKey(own, slot)) || !mayInteract(state, part, wall)) continue;
    const placed = buffer.place(wall.convex, motion, wall.body * MOTION_SIZE);
    if (!castLeg(step, wall.body, placed, centre, from, to, path[0]) || probe.time >= soonest) continue;
    // Already pressed into the wall, it is stopped only if its centre would go in.
    const clearance = probe.separation + core;
    const closing = -(probe.normalX * probe.moveX + probe.normalY * probe.moveY);
    if (probe.time === 0 && (clearance <= 0 || closing < clearance / 2)) continue;
    if (!facesTowards(wall, state.motion, probe.normalX, probe.normalY)) continue;
    let share = (soonest = probe.time);
    // A ball that was clear of the wall stops at its surface.
    const isBall = part.convex[0] === 1;
    if (isBall && castLeg(step, wall.body, placed, whole, from, to, path[0]) && probe.time > 0) share = probe.time;
    // From there on it is carried with the wall.
    const left = 1 - from.time - share * (to.time - from.time);
    stop = {
      x: from.x + share * (to.x - from.x) + left * solverBodies[wall.body * SOLVER_BODY_SIZE + DX],
      y: from.y + share * (to.y - from.y) + left * solverBodies[wall.body * SOLVER_BODY_SIZE + DY],
    };
  }
  return stop;
}

/** Ends the path of a part's body at the first wall. */
function stopAtWalls(step: Step, own: number, core: number): void {
  const { body, kind } = step.state.parts[own]!;
  if (kind >= FLUID) return;
  const path = pathOf(step, body);
  for (let leg = 0; leg + 1 < path.length; leg++) {
    const stop = findStop(step, own, core, path, leg);
    if (!stop) continue;
    step.solverBodies[body * SOLVER_BODY_SIZE + DX] = stop.x;
    step.solverBodies[body * SOLVER_BODY_SIZE + DY] = stop.y;
    step.bounces.get(body)?.splice(3 * leg);
    return;
  }
}

/** A contact has two points, and a body that spins fast can bring a third corner down. This lifts it out again. */
function liftCorners(step: Step, { data, pairs, grounded }: Contacts): void {
  const {
    state,
    motion,
    solverBodies: v,
    manifold,
    work: { buffer, probe },
  } = step;
  for (const contact of grounded) {
    const o = pairs[contact] * PAIR_SIZE;
    const body = state.pairs[o + BODY_B];
    const b = body * SOLVER_BODY_SIZE;
    if (Math.abs(v[b + TURN]) * state.traits[body * TRAITS_SIZE + SWING] < 4 * manifold.graze) continue;
    buffer.top = 0;
    const [ground, spinner] = [PART_A, PART_B].map((side) => {
      const part = state.parts[state.pairs[o + side]]!;
      const [m, s] = [part.body * MOTION_SIZE, part.body * SOLVER_BODY_SIZE];
      const angle = motion[m + ANGLE] + v[s + TURN];
      return buffer.place(
        part.convex,
        Float64Array.of(motion[m + X] + v[s + DX], motion[m + Y] + v[s + DY], cos(angle), sin(angle)),
        0,
      );
    });
    collide(buffer.data, ground, spinner, probe);
    const [nx, ny] = [data[contact * CONTACT_SIZE + NX], data[contact * CONTACT_SIZE + NY]];
    const depth = -probe.separation - manifold.slop;
    // Another normal may be that of a seam.
    if (depth <= 0 || nx * probe.normalX + ny * probe.normalY < 1 - SQUARE) continue;
    v[b + DX] += depth * nx;
    v[b + DY] += depth * ny;
  }
}

/**
 * A body that was knocked or hurled far off its foreseen path is checked against static and kinematic bodies. So is a
 * fast body that is not round, since speculative contacts foresee its turning only roughly.
 */
export function solveContinuous(step: Step, contacts: Contacts): void {
  liftCorners(step, contacts);
  const { moving, motion, solverBodies, dt } = step;
  const { traits } = step.state;
  const near = (SPECULATIVE_DISTANCE / 2) * step.metre;
  for (let i = 0; i < moving.length; i++) {
    const body = moving[i];
    const core = traits[body * TRAITS_SIZE + INNER_RADIUS] / 2;
    const dx = solverBodies[body * SOLVER_BODY_SIZE + DX];
    const dy = solverBodies[body * SOLVER_BODY_SIZE + DY];
    const strayX = dx - motion[body * MOTION_SIZE + VELOCITY_X] * dt;
    const strayY = dy - motion[body * MOTION_SIZE + VELOCITY_Y] * dt;
    const stray = strayX * strayX + strayY * strayY;
    if (stray > near * near) step.strays.push(body);
    const travel = traits[body * TRAITS_SIZE + SWING] > core ? dx * dx + dy * dy : 0;
    if (core <= 0 || Math.max(stray, travel) < core * core) continue;
    for (const part of step.state.bodies[body]!.parts) stopAtWalls(step, part, core);
  }
}
