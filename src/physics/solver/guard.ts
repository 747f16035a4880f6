import { pairKey } from '../common/filter.js';
import { Manifold } from '../geometry/collide.js';
import { cast } from '../geometry/sweep.js';
import { Kind, Motion, Trait, Type } from '../state.js';
import { PRECISION } from '../tuning.js';
import { facesTowards } from './narrow.js';
import { mayInteract } from './pairs.js';
import { Mover, type Step } from './workspace.js';

const { X, Y, VX, VY, MOTION } = Motion;
const { DX, DY, MOVER } = Mover;
const { TYPE, INNER, TRAITS } = Trait;

/** Sweeps a small core at a body's centre along its path, and ends the path at the first wall. */
function stopAtWalls(step: Step, body: number, core: number): void {
  const { state, movers, work } = step;
  const { motion, parts } = state;
  const { stage, tree } = work;
  const [x, y] = [motion[body * MOTION + X], motion[body * MOTION + Y]];
  const own = state.bodies[body]!.parts.filter((slot) => parts[slot]!.kind < Kind.FLUID);
  const m = new Manifold();
  const o = body * MOVER;
  tree.fit(state.boxes);
  for (const slot of tree.query([x - core, y - core, x + core, y + core], movers[o + DX], movers[o + DY])) {
    const wall = parts[slot]!;
    if (state.traits[wall.body * TRAITS + TYPE] === Type.DYNAMIC || wall.kind >= Kind.FLUID) continue;
    if (own.some((part) => step.dropped.has(pairKey(part, slot)))) continue;
    if (!own.some((part) => mayInteract(state, parts[part]!, wall))) continue;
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
 * that path is checked against static and kinematic bodies along the path that it took.
 */
export function guardAgainstTunnelling(step: Step): void {
  const { moving, movers, dt } = step;
  const { motion, traits } = step.state;
  for (let i = 0; i < moving.length; i++) {
    const body = moving[i];
    const core = traits[body * TRAITS + INNER] / 2;
    const strayX = movers[body * MOVER + DX] - motion[body * MOTION + VX] * dt;
    const strayY = movers[body * MOVER + DY] - motion[body * MOTION + VY] * dt;
    if (strayX * strayX + strayY * strayY > core * core && core > 0) stopAtWalls(step, body, core);
  }
}
