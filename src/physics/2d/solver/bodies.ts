// Moves bodies: what acts on them, the two halves of a substep, and the poses that result.
import { Vector2 } from '../../../math/vector2.js';
import { groupsMeet } from '../../shared/filter.js';
import { accelerationAt } from '../../shared/force-field.js';
import { dragFactor } from '../../shared/resistance.js';
import { cos, sin } from '../../shared/trig.js';
import { Motion, Trait, Type, type State } from '../state.js';
import { MAX_TURN } from '../tuning.js';
import { Load, Mover, type Step } from './workspace.js';

const {
  X,
  Y,
  COS,
  SIN,
  ANGLE,
  LAST_X,
  LAST_Y,
  LAST_ANGLE,
  REST,
  MOTION,
  VX: KEPT_VX,
  VY: KEPT_VY,
  SPIN: KEPT_SPIN,
} = Motion;
const { VX, VY, SPIN, DX, DY, TURN, INV_MASS, INV_INERTIA, MOVER } = Mover;
const { GAIN_X, GAIN_Y, GAIN_SPIN, KEEP, KEEP_SPIN, LIMIT, FREE, LOAD } = Load;
const { TYPE, GRAVITY_SCALE, LINEAR_DRAG, ANGULAR_DRAG, MAX_SPEED, PUSH_X, PUSH_Y, PUSH_SPIN, TRAITS } = Trait;
const { INV_MASS: OWN_INV_MASS, INV_INERTIA: OWN_INV_INERTIA } = Trait;
const { STATIC, DYNAMIC } = Type;

/** Whether a body is dynamic and awake, or kinematic and under way. */
export function isMoving({ motion, traits }: State, body: number): boolean {
  const type = traits[body * TRAITS + TYPE];
  const o = body * MOTION;
  if (type === DYNAMIC) return motion[o + REST] >= 0;
  return type !== STATIC && (motion[o + KEPT_VX] !== 0 || motion[o + KEPT_VY] !== 0 || motion[o + KEPT_SPIN] !== 0);
}

export function findActiveBodies({ state, before, active }: Step): void {
  for (const body of before.edited) active[body] = 1;
  for (let body = 0; body < active.length; body++) if (isMoving(state, body)) active[body] = 1;
}

/** Lists the moving bodies, and fills in their movers and loads. The rest get movers of infinite mass. */
export function loadBodies(step: Step): void {
  const { state, active, movers, loads, moving, h, gravityX, gravityY } = step;
  const { motion, traits } = state;
  const { linear, angular } = state.rules.resistance;
  let count = 0;
  movers.fill(0);
  for (let body = 1; body < active.length; body++) {
    const t = body * TRAITS;
    if (active[body] === 0 || traits[t + TYPE] === STATIC) continue;
    moving[count++] = body;
    const o = body * MOTION;
    const m = body * MOVER;
    const l = body * LOAD;
    movers[m + VX] = motion[o + KEPT_VX];
    movers[m + VY] = motion[o + KEPT_VY];
    movers[m + SPIN] = motion[o + KEPT_SPIN];
    movers[m + INV_MASS] = traits[t + OWN_INV_MASS];
    movers[m + INV_INERTIA] = traits[t + OWN_INV_INERTIA];
    loads[l + GAIN_X] = h * (gravityX * traits[t + GRAVITY_SCALE] + traits[t + PUSH_X]);
    loads[l + GAIN_Y] = h * (gravityY * traits[t + GRAVITY_SCALE] + traits[t + PUSH_Y]);
    loads[l + GAIN_SPIN] = h * traits[t + PUSH_SPIN];
    const drag = traits[t + TYPE] === DYNAMIC ? linear + traits[t + LINEAR_DRAG] : 0;
    const spinDrag = traits[t + TYPE] === DYNAMIC ? angular + traits[t + ANGULAR_DRAG] : 0;
    loads[l + KEEP] = drag > 0 ? dragFactor(drag, h) : 1;
    loads[l + KEEP_SPIN] = spinDrag > 0 ? dragFactor(spinDrag, h) : 1;
    loads[l + LIMIT] = traits[t + MAX_SPEED];
  }
  step.moving = moving.subarray(0, count);
}

/** Samples the fields half a step ahead, which keeps orbits from spiralling. */
export function applyFields({ state, moving, loads, dt, h }: Step): void {
  const { motion, traits, bodies } = state;
  for (const field of state.rules.fields) {
    for (const body of moving) {
      const isChosen = groupsMeet({ group: bodies[body]!.blueprint.options.group }, { group: -1, mask: field.mask });
      if (traits[body * TRAITS + TYPE] !== DYNAMIC || !isChosen) continue;
      const o = body * MOTION;
      const velocity = Vector2(motion[o + KEPT_VX], motion[o + KEPT_VY]);
      const ahead = (dt - h) / 2;
      const position = Vector2(motion[o + X] + velocity.x * ahead, motion[o + Y] + velocity.y * ahead);
      const { x, y } = accelerationAt(field, position, velocity);
      loads[body * LOAD + GAIN_X] += h * x;
      loads[body * LOAD + GAIN_Y] += h * y;
    }
  }
}

const within = (value: number, most: number): number => (value > most ? most : value < -most ? -most : value);

/** With `repeats`, each body is also given again whatever its contacts gave it in the last substep. */
export function integrateVelocities({ moving, movers, loads, h }: Step, repeats: boolean): void {
  const maxSpin = MAX_TURN / h;
  for (let i = 0; i < moving.length; i++) {
    const m = moving[i] * MOVER;
    const l = moving[i] * LOAD;
    let vx = movers[m + VX] * loads[l + KEEP] + loads[l + GAIN_X];
    let vy = movers[m + VY] * loads[l + KEEP] + loads[l + GAIN_Y];
    const spin = within(movers[m + SPIN] * loads[l + KEEP_SPIN] + loads[l + GAIN_SPIN], maxSpin);
    const limit = loads[l + LIMIT];
    if (vx * vx + vy * vy > limit * limit) {
      const scale = limit / Math.sqrt(vx * vx + vy * vy);
      vx *= scale;
      vy *= scale;
    }
    movers[m + VX] = repeats ? vx + (movers[m + VX] - loads[l + FREE]) : vx;
    movers[m + VY] = repeats ? vy + (movers[m + VY] - loads[l + FREE + 1]) : vy;
    movers[m + SPIN] = repeats ? spin + (movers[m + SPIN] - loads[l + FREE + 2]) : spin;
    loads[l + FREE] = vx;
    loads[l + FREE + 1] = vy;
    loads[l + FREE + 2] = spin;
  }
}

/** A joint that is far out of place, as after a `moveTo`, can ask for any spin at all. */
export const turnIn = (h: number, spin: number): number => within(h * spin, MAX_TURN);

export function integratePositions({ moving, movers, h }: Step): void {
  for (let i = 0; i < moving.length; i++) {
    const m = moving[i] * MOVER;
    movers[m + DX] += h * movers[m + VX];
    movers[m + DY] += h * movers[m + VY];
    movers[m + TURN] += turnIn(h, movers[m + SPIN]);
  }
}

export function storeBodies({ state: { motion }, moving, movers }: Step): void {
  for (let i = 0; i < moving.length; i++) {
    const o = moving[i] * MOTION;
    const m = moving[i] * MOVER;
    motion[o + KEPT_VX] = movers[m + VX];
    motion[o + KEPT_VY] = movers[m + VY];
    motion[o + KEPT_SPIN] = movers[m + SPIN];
    motion[o + X] = (motion[o + LAST_X] = motion[o + X]) + movers[m + DX];
    motion[o + Y] = (motion[o + LAST_Y] = motion[o + Y]) + movers[m + DY];
    const angle = (motion[o + ANGLE] = (motion[o + LAST_ANGLE] = motion[o + ANGLE]) + movers[m + TURN]);
    motion[o + COS] = cos(angle);
    motion[o + SIN] = sin(angle);
  }
}
