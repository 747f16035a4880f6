// Sensors and fluids: pairs that overlap without colliding.
import { Vector2, type XY } from '../../../math/vector2.js';
import { dragFactor } from '../../shared/resistance.js';
import { collide, Manifold } from '../collision/collide.js';
import type { ShapeBuffer } from '../collision/shape-buffer.js';
import { cast } from '../collision/sweep.js';
import { BODY_A, BODY_B, FLUID, GRAVITY_SCALE, KIND, MOTION_SIZE, PAIR_SIZE, PART_A, PART_B } from '../layout.js';
import { TOUCH_SIZE, TOUCHING, TRAITS_SIZE, X, Y } from '../layout.js';
import type { Fluid } from '../options.js';
import { measurePolygon, outlineOf, turn, verticesOf } from '../shapes/convex.js';
import type { Part, State } from '../state.js';
import { PRECISION } from '../tuning.js';
import { DX, DY, GAIN_SPIN, GAIN_X, GAIN_Y, INV_INERTIA, INV_MASS, KEEP, KEEP_SPIN, LOAD_SIZE } from './layout.js';
import { SOLVER_BODY_SIZE, SPIN, VX, VY } from './layout.js';
import type { Step } from './workspace.js';

/** Clears the buffer and places on it the two parts of the pair at offset `o`, grown by their margins. */
export function placePair({ parts, pairs, motion }: State, o: number, buffer: ShapeBuffer): number[] {
  buffer.top = 0;
  return [parts[pairs[o + PART_A]]!, parts[pairs[o + PART_B]]!].map(({ convex, body, margin }) => {
    const at = buffer.place(convex, motion, body * MOTION_SIZE);
    buffer.data[at + 1] += margin;
    return at;
  });
}

/** Runs once bodies have moved, and looks back along the paths they really took, so that a thin sensor misses nothing. */
export function senseOverlaps({ state, overlaps, solverBodies, metre, work: { buffer } }: Step): void {
  const { pairs, touches } = state;
  const m = new Manifold();
  for (const pair of overlaps) {
    const [a, b] = placePair(state, pair * PAIR_SIZE, buffer);
    const t = pair * TOUCH_SIZE + TOUCHING;
    const moverA = pairs[pair * PAIR_SIZE + BODY_A] * SOLVER_BODY_SIZE;
    const moverB = pairs[pair * PAIR_SIZE + BODY_B] * SOLVER_BODY_SIZE;
    m.moveX = solverBodies[moverA + DX] - solverBodies[moverB + DX];
    m.moveY = solverBodies[moverA + DY] - solverBodies[moverB + DY];
    collide(buffer.data, a, b, m);
    if (
      m.separation < 0 ||
      (touches[t] === 0 && cast(buffer, a, b, m, PRECISION * metre) && m.time > 0 && m.time < 0.999)
    )
      touches[t] += 1;
  }
}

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
  const { solverBodies, loads, h, state } = step;
  const m = body * SOLVER_BODY_SIZE;
  const l = body * LOAD_SIZE;
  // The lift is held for a whole step. Taken at its start, it would feed the bobbing of a light body.
  const ahead = 0.6 * step.dt;
  const travel = Vector2(solverBodies[m + VX], solverBodies[m + VY]).scaleBy(ahead);
  const centre = Vector2(state.motion[body * MOTION_SIZE + X], state.motion[body * MOTION_SIZE + Y]);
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
    const [one, other] = placePair(state, o, work.buffer).map((at) =>
      outlineOf(verticesOf(work.buffer.data, at), work.buffer.data[at + 1]),
    );
    float(step, pool, pool.options.fluid!, swimmer, pool === a ? one : other, pool === a ? other : one);
  }
}
