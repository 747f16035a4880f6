import { pairKey } from '../../shared/filter.js';
import { Manifold } from '../collision/collide.js';
import { cast } from '../collision/sweep.js';
import { DYNAMIC, FLUID, INNER_RADIUS, MOTION_SIZE, SWING, TRAITS_SIZE, TYPE, VELOCITY_X } from '../layout.js';
import { VELOCITY_Y } from '../layout.js';
import { measure, verticesOf } from '../shapes/convex.js';
import { PRECISION } from '../tuning.js';
import { mayInteract } from './broad-phase.js';
import { DX, DY, SOLVER_BODY_SIZE } from './layout.js';
import { facesTowards } from './narrow-phase.js';
import type { Step } from './workspace.js';

/** Sweeps a small core at the centre of a part along its body's path, and ends the path at the first wall. */
function stopAtWalls(step: Step, own: number, core: number): void {
  const { state, solverBodies, work } = step;
  const { motion, parts } = state;
  const { buffer, tree } = work;
  const part = parts[own]!;
  if (part.kind >= FLUID) return;
  const at = buffer.place(part.convex, motion, part.body * MOTION_SIZE);
  const { x, y } = measure(verticesOf(buffer.data, at), 0);
  const m = new Manifold();
  const o = part.body * SOLVER_BODY_SIZE;
  tree.fit(state.boxes);
  for (const slot of tree.query([x - core, y - core, x + core, y + core], solverBodies[o + DX], solverBodies[o + DY])) {
    const wall = parts[slot]!;
    if (state.traits[wall.body * TRAITS_SIZE + TYPE] === DYNAMIC || wall.kind >= FLUID) continue;
    if (step.dropped.has(pairKey(own, slot)) || !mayInteract(state, part, wall)) continue;
    buffer.top = 0;
    m.moveX = solverBodies[o + DX] - solverBodies[wall.body * SOLVER_BODY_SIZE + DX];
    m.moveY = solverBodies[o + DY] - solverBodies[wall.body * SOLVER_BODY_SIZE + DY];
    const placed = buffer.place(wall.convex, motion, wall.body * MOTION_SIZE);
    if (!cast(buffer, placed, buffer.add([1, core, x, y, 0, 0]), m, PRECISION * step.metre)) continue;
    // Already pressed into the wall, it is stopped only if its centre would go in.
    const clearance = m.separation + core;
    if (m.time === 0 && (clearance <= 0 || -(m.normalX * m.moveX + m.normalY * m.moveY) < clearance / 2)) continue;
    if (!facesTowards(wall, motion, m.normalX, m.normalY)) continue;
    solverBodies[o + DX] -= (1 - m.time) * m.moveX;
    solverBodies[o + DY] -= (1 - m.time) * m.moveY;
  }
}

/**
 * Speculative contacts cover the path that a body was on when the step began. One that was knocked or hurled far off
 * that path is checked against static and kinematic bodies along the path that it took. So is a fast body that is
 * not round, since they foresee its turning only roughly.
 */
export function solveContinuous(step: Step): void {
  const { moving, solverBodies, dt } = step;
  const { motion, traits } = step.state;
  for (let i = 0; i < moving.length; i++) {
    const body = moving[i];
    const core = traits[body * TRAITS_SIZE + INNER_RADIUS] / 2;
    const foreseen = traits[body * TRAITS_SIZE + SWING] > core ? 0 : dt;
    const strayX = solverBodies[body * SOLVER_BODY_SIZE + DX] - motion[body * MOTION_SIZE + VELOCITY_X] * foreseen;
    const strayY = solverBodies[body * SOLVER_BODY_SIZE + DY] - motion[body * MOTION_SIZE + VELOCITY_Y] * foreseen;
    if (core <= 0 || strayX * strayX + strayY * strayY < core * core) continue;
    for (const part of step.state.bodies[body]!.parts) stopAtWalls(step, part, core);
  }
}
