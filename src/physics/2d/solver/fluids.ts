// Buoyancy and drag, from the part of each shape that lies in a fluid.
import { Vector2, type XY } from '../../../math/vector2.js';
import { dragFactor } from '../../shared/resistance.js';
import { FLUID, GRAVITY_SCALE, KIND, MOTION_SIZE, PAIR_SIZE, PART_A, PART_B, TRAITS_SIZE, X, Y } from '../layout.js';
import type { Fluid } from '../options.js';
import { measurePolygon, outlineOf, turn, verticesOf } from '../shapes/convex.js';
import type { Part } from '../state.js';
import { GAIN_SPIN, GAIN_X, GAIN_Y, INV_INERTIA, INV_MASS, KEEP, KEEP_SPIN, LOAD_SIZE } from './layout.js';
import { SOLVER_BODY_SIZE, SPIN, VX, VY } from './layout.js';
import { placeParts } from './paths.js';
import type { Step } from './workspace.js';

/** The part of one convex polygon that lies inside another. */
function clip(subject: XY[], window: XY[]): XY[] {
  return window.reduce((polygon, from, edge) => {
    const to = window[(edge + 1) % window.length];
    return polygon.flatMap((point, i) => {
      const next = polygon[(i + 1) % polygon.length];
      const [here, there] = [turn(from, to, point), turn(from, to, next)];
      const kept = here >= 0 ? [point] : [];
      return here * there < 0 ? [...kept, Vector2.from(point).lerp(next, here / (here - there))] : kept;
    });
  }, subject);
}

function float(step: Step, pool: Part, fluid: Fluid, { body, options }: Part, water: XY[], outline: XY[]): void {
  const { solverBodies, loads, h, state, motion } = step;
  const m = body * SOLVER_BODY_SIZE;
  const l = body * LOAD_SIZE;
  // The lift is held for a whole step. Taken at its start, it would feed the bobbing of a light body.
  const ahead = 0.6 * step.dt;
  const travel = Vector2(solverBodies[m + VX], solverBodies[m + VY]).scaleBy(ahead);
  const centre = Vector2(motion[body * MOTION_SIZE + X], motion[body * MOTION_SIZE + Y]);
  const spin = solverBodies[m + SPIN] * ahead;
  const wet = clip(
    outline.map(({ x, y }) => travel.add({ x: x - spin * (y - centre.y), y: y + spin * (x - centre.x) })),
    water,
  );
  if (wet.length < 3 || options.fluid) return;
  const centroid = measurePolygon(wet);
  if (!(centroid.area > 0)) return;
  const displaced = ((fluid.density ?? 2) * centroid.area) / (step.metre * step.metre);
  const lever = Vector2.from(centroid).subtract(centre.add(travel));
  const lift = Vector2(step.gravityX, step.gravityY).scaleBy(
    -h * displaced * state.traits[body * TRAITS_SIZE + GRAVITY_SCALE],
  );

  // Drag draws the body towards the fluid's velocity. As a share kept, it is stable however light the body is.
  const drag = (fluid.drag ?? 2) * displaced;
  const keep = dragFactor(drag * solverBodies[m + INV_MASS], h);
  const flow = Vector2(
    solverBodies[pool.body * SOLVER_BODY_SIZE + VX],
    solverBodies[pool.body * SOLVER_BODY_SIZE + VY],
  ).add(fluid.flow ?? Vector2.zero);
  loads[l + KEEP] *= keep;
  loads[l + GAIN_X] += lift.x * solverBodies[m + INV_MASS] + (1 - keep) * flow.x;
  loads[l + GAIN_Y] += lift.y * solverBodies[m + INV_MASS] + (1 - keep) * flow.y;
  loads[l + KEEP_SPIN] *= dragFactor(drag * (centroid.gyration + lever.dot(lever)) * solverBodies[m + INV_INERTIA], h);
  loads[l + GAIN_SPIN] += lever.cross(lift) * solverBodies[m + INV_INERTIA];
}

/** Archimedes: the weight of the fluid displaced pushes up through the centre of the wet part. */
export function applyFluids(step: Step): void {
  const { state, work } = step;
  for (const pair of step.overlaps) {
    const o = pair * PAIR_SIZE;
    if (state.pairs[o + KIND] !== FLUID) continue;
    const [a, b] = [state.parts[state.pairs[o + PART_A]]!, state.parts[state.pairs[o + PART_B]]!];
    const [pool, swimmer] = a.options.fluid ? [a, b] : [b, a];
    const [one, other] = placeParts(work.buffer, [a, b], step.motion).map((at) =>
      outlineOf(verticesOf(work.buffer.data, at), work.buffer.data[at + 1]),
    );
    float(step, pool, pool.options.fluid!, swimmer, pool === a ? one : other, pool === a ? other : one);
  }
}
