// Moves bodies: what acts on them, the two halves of a substep, and the poses that result.
import { Vector2 } from '../../../math/vector2.js';
import { groupsMeet } from '../../shared/filter.js';
import { accelerationAt } from '../../shared/force-field.js';
import { dragFactor } from '../../shared/resistance.js';
import { cos, sin } from '../../shared/trig.js';
import { ANGLE, ANGULAR_DRAG, ANGULAR_VELOCITY, COS, DYNAMIC, GRAVITY_SCALE, INVERSE_INERTIA } from '../layout.js';
import { INVERSE_MASS, LAST_ANGLE, LAST_X, LAST_Y, LINEAR_DRAG, MAX_SPEED, MOTION_SIZE, PUSH_SPIN } from '../layout.js';
import { PUSH_X, PUSH_Y, REST, SIN, STATIC, TRAITS_SIZE, TYPE, VELOCITY_X, VELOCITY_Y, X, Y } from '../layout.js';
import { MAX_TURN } from '../tuning.js';
import { DX, DY, FREE, GAIN_SPIN, GAIN_X, GAIN_Y, INV_INERTIA, INV_MASS, KEEP, KEEP_SPIN, LIMIT } from './layout.js';
import { LOAD_SIZE, SMALL, SOLVER_BODY_SIZE, SPIN, TURN, VX, VY } from './layout.js';
import type { Step } from './workspace.js';

/** Whether a body is dynamic and awake, or kinematic and under way. */
export function isMoving(motion: Float64Array, traits: Float64Array, body: number): boolean {
  const type = traits[body * TRAITS_SIZE + TYPE];
  const o = body * MOTION_SIZE;
  if (type === DYNAMIC) return motion[o + REST] >= 0;
  return (
    type !== STATIC &&
    (motion[o + VELOCITY_X] !== 0 || motion[o + VELOCITY_Y] !== 0 || motion[o + ANGULAR_VELOCITY] !== 0)
  );
}

export function findActiveBodies({ before: { edited, awake, traits }, motion, activate }: Step): void {
  for (let i = 0; i < awake.length; i++) if (isMoving(motion, traits, awake[i])) activate(awake[i]);
  for (const body of edited) activate(body);
}

function listMovingBodies({ state: { traits }, work, moving }: Step): Int32Array {
  let count = 0;
  let isSorted = true;
  for (const body of work.activeBodies) {
    if (traits[body * TRAITS_SIZE + TYPE] === STATIC) continue;
    if (count > 0 && body < moving[count - 1]) isSorted = false;
    moving[count++] = body;
  }
  return isSorted ? moving.subarray(0, count) : moving.subarray(0, count).sort();
}

/** Lists the moving bodies, and fills in their solver bodies and loads.  */
export function loadBodies(step: Step): void {
  const { state, motion, solverBodies, loads, h, gravityX, gravityY } = step;
  const { traits } = state;
  const { linear, angular } = state.rules.resistance;
  const moving = (step.moving = listMovingBodies(step));
  for (let i = 0; i < moving.length; i++) {
    const body = moving[i] & SMALL;
    const t = body * TRAITS_SIZE;
    const o = body * MOTION_SIZE;
    const m = body * SOLVER_BODY_SIZE;
    const l = body * LOAD_SIZE;
    solverBodies[m + VX] = motion[o + VELOCITY_X];
    solverBodies[m + VY] = motion[o + VELOCITY_Y];
    solverBodies[m + SPIN] = motion[o + ANGULAR_VELOCITY];
    solverBodies[m + INV_MASS] = traits[t + INVERSE_MASS];
    solverBodies[m + INV_INERTIA] = traits[t + INVERSE_INERTIA];
    loads[l + GAIN_X] = h * (gravityX * traits[t + GRAVITY_SCALE] + traits[t + PUSH_X]);
    loads[l + GAIN_Y] = h * (gravityY * traits[t + GRAVITY_SCALE] + traits[t + PUSH_Y]);
    loads[l + GAIN_SPIN] = h * traits[t + PUSH_SPIN];
    const drag = traits[t + TYPE] === DYNAMIC ? linear + traits[t + LINEAR_DRAG] : 0;
    const spinDrag = traits[t + TYPE] === DYNAMIC ? angular + traits[t + ANGULAR_DRAG] : 0;
    loads[l + KEEP] = drag > 0 ? dragFactor(drag, h) : 1;
    loads[l + KEEP_SPIN] = spinDrag > 0 ? dragFactor(spinDrag, h) : 1;
    loads[l + LIMIT] = traits[t + MAX_SPEED];
  }
}

/** Samples the fields half a step ahead, which keeps orbits from spiralling. */
export function applyFields({ state, motion, moving, loads, dt, h }: Step): void {
  const { traits, bodies } = state;
  for (const field of state.rules.fields) {
    for (const body of moving) {
      const isChosen = groupsMeet({ group: bodies[body]!.blueprint.options.group }, { group: -1, mask: field.mask });
      if (traits[body * TRAITS_SIZE + TYPE] !== DYNAMIC || !isChosen) continue;
      const o = body * MOTION_SIZE;
      const velocity = Vector2(motion[o + VELOCITY_X], motion[o + VELOCITY_Y]);
      const ahead = (dt - h) / 2;
      const position = Vector2(motion[o + X] + velocity.x * ahead, motion[o + Y] + velocity.y * ahead);
      const { x, y } = accelerationAt(field, position, velocity);
      loads[body * LOAD_SIZE + GAIN_X] += h * x;
      loads[body * LOAD_SIZE + GAIN_Y] += h * y;
    }
  }
}

const within = (value: number, most: number): number => (value > most ? most : value < -most ? -most : value);

/**
 * Semi-implicit Euler: v ← keep × v + gain. With `repeats`, each body is also given again whatever its constraints gave
 * it in the last substep, which is their warm start at a cost for each body and not for each constraint.
 */
export function integrateVelocities({ moving, solverBodies, loads, h }: Step, repeats: boolean): void {
  const maxSpin = MAX_TURN / h;
  for (let i = 0; i < moving.length; i++) {
    const m = (moving[i] & SMALL) * SOLVER_BODY_SIZE;
    const l = (moving[i] & SMALL) * LOAD_SIZE;
    const lastX = solverBodies[m + VX];
    const lastY = solverBodies[m + VY];
    const lastSpin = solverBodies[m + SPIN];
    const keep = loads[l + KEEP];
    let vx = lastX * keep + loads[l + GAIN_X];
    let vy = lastY * keep + loads[l + GAIN_Y];
    const spin = within(lastSpin * loads[l + KEEP_SPIN] + loads[l + GAIN_SPIN], maxSpin);
    const limit = loads[l + LIMIT];
    if (vx * vx + vy * vy > limit * limit) {
      const scale = limit / Math.sqrt(vx * vx + vy * vy);
      vx *= scale;
      vy *= scale;
    }
    solverBodies[m + VX] = repeats ? vx + (lastX - loads[l + FREE]) : vx;
    solverBodies[m + VY] = repeats ? vy + (lastY - loads[l + FREE + 1]) : vy;
    solverBodies[m + SPIN] = repeats ? spin + (lastSpin - loads[l + FREE + 2]) : spin;
    loads[l + FREE] = vx;
    loads[l + FREE + 1] = vy;
    loads[l + FREE + 2] = spin;
  }
}

/** A joint that is far out of place, as after a `moveTo`, can ask for any spin at all. */
export const turnIn = (h: number, spin: number): number => within(h * spin, MAX_TURN);

export function integratePositions({ moving, solverBodies, h }: Step): void {
  for (let i = 0; i < moving.length; i++) {
    const m = (moving[i] & SMALL) * SOLVER_BODY_SIZE;
    solverBodies[m + DX] += h * solverBodies[m + VX];
    solverBodies[m + DY] += h * solverBodies[m + VY];
    solverBodies[m + TURN] += turnIn(h, solverBodies[m + SPIN]);
  }
}

export function storeBodies({ motion, work, moving, solverBodies }: Step): void {
  for (let i = 0; i < moving.length; i++) {
    const o = (moving[i] & SMALL) * MOTION_SIZE;
    const m = (moving[i] & SMALL) * SOLVER_BODY_SIZE;
    motion[o + VELOCITY_X] = solverBodies[m + VX];
    motion[o + VELOCITY_Y] = solverBodies[m + VY];
    motion[o + ANGULAR_VELOCITY] = solverBodies[m + SPIN];
    motion[o + X] = (motion[o + LAST_X] = motion[o + X]) + solverBodies[m + DX];
    motion[o + Y] = (motion[o + LAST_Y] = motion[o + Y]) + solverBodies[m + DY];
    const angle = (motion[o + ANGLE] = (motion[o + LAST_ANGLE] = motion[o + ANGLE]) + solverBodies[m + TURN]);
    motion[o + COS] = cos(angle);
    motion[o + SIN] = sin(angle);
    work.motion.mark(moving[i]);
  }
}
