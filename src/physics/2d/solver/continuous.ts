import { pairKey } from '../../shared/filter.js';
import { Manifold } from '../collision/collide.js';
import { measure, verticesOf } from '../shapes/convex.js';
import { cast } from '../collision/sweep.js';
import { Kind, Motion, Trait, Type } from '../state.js';
import { PRECISION } from '../tuning.js';
import { facesTowards } from './narrow-phase.js';
import { mayInteract } from './broad-phase.js';
import { Mover, type Step } from './workspace.js';

const { VX, VY, MOTION } = Motion;
const { DX, DY, MOVER } = Mover;
const { TYPE, INNER, SWING, TRAITS } = Trait;

/** Sweeps a small core at the centre of a part along its body's path, and ends the path at the first wall. */
function stopAtWalls(step: Step, own: number, core: number): void {
  const { state, movers, work } = step;
  const { motion, parts } = state;
  const { stage, tree } = work;
  const part = parts[own]!;
  if (part.kind >= Kind.FLUID) return;
  const at = stage.place(part.convex, motion, part.body * MOTION);
  const { x, y } = measure(verticesOf(stage.data, at), 0);
  const m = new Manifold();
  const o = part.body * MOVER;
  tree.fit(state.boxes);
  for (const slot of tree.query([x - core, y - core, x + core, y + core], movers[o + DX], movers[o + DY])) {
    const wall = parts[slot]!;
    if (state.traits[wall.body * TRAITS + TYPE] === Type.DYNAMIC || wall.kind >= Kind.FLUID) continue;
    if (step.dropped.has(pairKey(own, slot)) || !mayInteract(state, part, wall)) continue;
    stage.top = 0;
    m.moveX = movers[o + DX] - movers[wall.body * MOVER + DX];
    m.moveY = movers[o + DY] - movers[wall.body * MOVER + DY];
    const placed = stage.place(wall.convex, motion, wall.body * MOTION);
    if (!cast(stage, placed, stage.add([1, core, x, y, 0, 0]), m, PRECISION * step.metre)) continue;
    // Already pressed into the wall, it is stopped only if its centre would go in.
    const clearance = m.separation + core;
    if (m.time === 0 && (clearance <= 0 || -(m.normalX * m.moveX + m.normalY * m.moveY) < clearance / 2)) continue;
    if (!facesTowards(wall, motion, m.normalX, m.normalY)) continue;
    movers[o + DX] -= (1 - m.time) * m.moveX;
    movers[o + DY] -= (1 - m.time) * m.moveY;
  }
}

/**
 * Speculative contacts cover the path that a body was on when the step began. One that was knocked or hurled far off
 * that path is checked against static and kinematic bodies along the path that it took. So is a fast body that is
 * not round, since they foresee its turning only roughly.
 */
export function guardAgainstTunnelling(step: Step): void {
  const { moving, movers, dt } = step;
  const { motion, traits } = step.state;
  for (let i = 0; i < moving.length; i++) {
    const body = moving[i];
    const core = traits[body * TRAITS + INNER] / 2;
    const foreseen = traits[body * TRAITS + SWING] > core ? 0 : dt;
    const strayX = movers[body * MOVER + DX] - motion[body * MOTION + VX] * foreseen;
    const strayY = movers[body * MOVER + DY] - motion[body * MOTION + VY] * foreseen;
    if (core <= 0 || strayX * strayX + strayY * strayY < core * core) continue;
    for (const part of step.state.bodies[body]!.parts) stopAtWalls(step, part, core);
  }
}
