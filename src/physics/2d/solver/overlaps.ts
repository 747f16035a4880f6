// Sensors and fluids: pairs that overlap without colliding.
import { Vector2, type XY } from '../../../math/vector2.js';
import { dragFactor } from '../../shared/resistance.js';
import { collide, Manifold } from '../collision/collide.js';
import { measurePolygon, outlineOf, turn, verticesOf } from '../shapes/convex.js';
import type { Stage } from '../collision/shape-buffer.js';
import { cast } from '../collision/sweep.js';
import type { Fluid } from '../options.js';
import { Impulse, Kind, Motion, Pair, Trait, type Part, type State } from '../state.js';
import { PRECISION } from '../tuning.js';
import { Load, Mover, type Step } from './workspace.js';

const { X, Y, MOTION } = Motion;
const { VX, VY, SPIN, DX, DY, INV_MASS, INV_INERTIA, MOVER } = Mover;
const { PART_A, PART_B, KIND, PAIR } = Pair;

/** Clears the stage and places on it the two parts of the pair at offset `o`, grown by their margins. */
export function stagePair({ parts, pairs, motion }: State, o: number, stage: Stage): number[] {
  stage.top = 0;
  return [parts[pairs[o + PART_A]]!, parts[pairs[o + PART_B]]!].map(({ convex, body, margin }) => {
    const at = stage.place(convex, motion, body * MOTION);
    stage.data[at + 1] += margin;
    return at;
  });
}

/** Runs once bodies have moved, and looks back along the paths they really took, so that a thin sensor misses nothing. */
export function senseOverlaps({ state, overlaps, movers, metre, work: { stage } }: Step): void {
  const { pairs, touches } = state;
  const m = new Manifold();
  for (const pair of overlaps) {
    const [a, b] = stagePair(state, pair * PAIR, stage);
    const t = pair * Impulse.TOUCH + Impulse.TOUCHING;
    const moverA = pairs[pair * PAIR + Pair.BODY_A] * MOVER;
    const moverB = pairs[pair * PAIR + Pair.BODY_B] * MOVER;
    m.moveX = movers[moverA + DX] - movers[moverB + DX];
    m.moveY = movers[moverA + DY] - movers[moverB + DY];
    collide(stage.data, a, b, m);
    if (
      m.separation < 0 ||
      (touches[t] === 0 && cast(stage, a, b, m, PRECISION * metre) && m.time > 0 && m.time < 0.999)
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
  const { movers, loads, h, state } = step;
  const m = body * MOVER;
  const l = body * Load.LOAD;
  // The lift is held for a whole step. Taken at its start, it would feed the bobbing of a light body.
  const ahead = 0.6 * step.dt;
  const travel = Vector2(movers[m + VX], movers[m + VY]).scaleBy(ahead);
  const centre = Vector2(state.motion[body * MOTION + X], state.motion[body * MOTION + Y]);
  const spin = movers[m + SPIN] * ahead;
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
    -h * displaced * state.traits[body * Trait.TRAITS + Trait.GRAVITY_SCALE],
  );

  // Drag draws the body towards the fluid's velocity. As a share kept, it is stable however light the body is.
  const drag = (fluid.drag ?? 2) * displaced;
  const keep = dragFactor(drag * movers[m + INV_MASS], h);
  const flow = Vector2(movers[pool.body * MOVER + VX], movers[pool.body * MOVER + VY]).add(fluid.flow ?? Vector2.zero);
  loads[l + Load.KEEP] *= keep;
  loads[l + Load.GAIN_X] += lift.x * movers[m + INV_MASS] + (1 - keep) * flow.x;
  loads[l + Load.GAIN_Y] += lift.y * movers[m + INV_MASS] + (1 - keep) * flow.y;
  loads[l + Load.KEEP_SPIN] *= dragFactor(drag * (centroid.gyration + lever.dot(lever)) * movers[m + INV_INERTIA], h);
  loads[l + Load.GAIN_SPIN] += lever.cross(lift) * movers[m + INV_INERTIA];
}

/** Archimedes: the weight of the fluid displaced pushes up through the centre of the wet part. */
export function applyFluids(step: Step): void {
  const { state, work } = step;
  for (const pair of step.overlaps) {
    const o = pair * PAIR;
    if (state.pairs[o + KIND] !== Kind.FLUID) continue;
    const [a, b] = [state.parts[state.pairs[o + PART_A]]!, state.parts[state.pairs[o + PART_B]]!];
    const [pool, swimmer] = a.options.fluid ? [a, b] : [b, a];
    const [one, other] = stagePair(state, o, work.stage).map((at) =>
      outlineOf(verticesOf(work.stage.data, at), work.stage.data[at + 1]),
    );
    float(step, pool, pool.options.fluid!, swimmer, pool === a ? one : other, pool === a ? other : one);
  }
}
