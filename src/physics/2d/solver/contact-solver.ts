// Contacts as soft constraints. A contact's normal n and levers are fixed for the step, and its gap is kept up to date
// from how far the two bodies have travelled, so that substeps need no new collision tests. With r the way from a
// body's centre to the point, and lever = r × n:
//
//   gap   = gap₀ + n · (ΔxB − ΔxA) + leverB ΔθB − leverA ΔθA ≥ 0
//   speed = n · (vB − vA) + leverB ωB − leverA ωA
//   mass  = 1 / (1/mA + 1/mB + leverA²/IA + leverB²/IB)
//
// A point's impulse λ ≥ 0 becomes scale × (λ − mass × (speed + bias)). Across a gap, scale is 1 and the bias is gap / h,
// which lets the bodies just meet. In an overlap, both come from `softness`.
import { softness } from '../../shared/softness.js';
import { MAX_PUSH, MAX_RATE, PILE_SOFTNESS } from '../tuning.js';
import type { Contacts } from './contacts.js';
import { CONTACT_SIZE, COUPLING, DX, DY, FIRST, GAP, GRIP, IMPULSE, INV_INERTIA, INV_MASS, LEVER_A } from './layout.js';
import { LEVER_B, MASS, NX, NY, REACH, SECOND, SLIDE, SMALL, SOLVER_BODY_SIZE, SPIN, TOTAL, TURN } from './layout.js';
import { VX, VY } from './layout.js';
import type { Step } from './workspace.js';

/** Applies the last substep's impulses again, as the first guess for this one. */
export function warmStartContacts({ solverBodies }: Step, { data, bodies, points, count }: Contacts): void {
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT_SIZE;
    const a = (bodies[2 * i] & SMALL) * SOLVER_BODY_SIZE;
    const b = (bodies[2 * i + 1] & SMALL) * SOLVER_BODY_SIZE;
    const tangent = data[c + SLIDE + IMPULSE];
    let normal = data[c + FIRST + IMPULSE];
    let turnA = normal * data[c + FIRST + LEVER_A] + tangent * data[c + SLIDE + LEVER_A];
    let turnB = normal * data[c + FIRST + LEVER_B] + tangent * data[c + SLIDE + LEVER_B];
    if (points[i] === 2) {
      const second = data[c + SECOND + IMPULSE];
      normal += second;
      turnA += second * data[c + SECOND + LEVER_A];
      turnB += second * data[c + SECOND + LEVER_B];
    }
    const x = normal * data[c + NX] - tangent * data[c + NY];
    const y = normal * data[c + NY] + tangent * data[c + NX];
    const invMassA = solverBodies[a + INV_MASS];
    const invMassB = solverBodies[b + INV_MASS];
    solverBodies[a + VX] -= invMassA * x;
    solverBodies[a + VY] -= invMassA * y;
    solverBodies[a + SPIN] -= solverBodies[a + INV_INERTIA] * turnA;
    solverBodies[b + VX] += invMassB * x;
    solverBodies[b + VY] += invMassB * y;
    solverBodies[b + SPIN] += solverBodies[b + INV_INERTIA] * turnB;
  }
}

export function warmStartRollers({ solverBodies }: Step, { bodies, rollers }: Contacts): void {
  for (const { contact, impulse } of rollers) twist(solverBodies, bodies, contact, impulse);
}

function twist(solverBodies: Float64Array, bodies: Int32Array, contact: number, impulse: number): void {
  const a = bodies[2 * contact] * SOLVER_BODY_SIZE;
  const b = bodies[2 * contact + 1] * SOLVER_BODY_SIZE;
  solverBodies[a + SPIN] -= solverBodies[a + INV_INERTIA] * impulse;
  solverBodies[b + SPIN] += solverBodies[b + INV_INERTIA] * impulse;
}

const positive = (value: number): number => (value > 0 ? value : 0);
const smaller = (a: number, b: number): number => (a < b ? a : b);
const larger = (a: number, b: number): number => (a > b ? a : b);

/** An impulse that no push from the other point could make positive. */
const NEVER = -1e30;

/**
 * Two points are solved together: one after the other, they would rock a box and so topple a column. Alone, they would
 * change by a₁ and a₂, and each takes back a share of the other's change:
 *
 *   Δ₁ = a₁ − share₁ Δ₂,  Δ₂ = a₂ − share₂ Δ₁,  so  Δ₂ = (a₂ − share₂ a₁) / (1 − share₁ share₂)
 *
 * This gives Δ₂, short of pulling. Solving the first point for it, and then the second, is exact whichever of them push.
 * The divisor is 0 for points that coincide, or bodies that cannot turn.
 */
const changeTogether = (a1: number, a2: number, share1: number, share2: number, old2: number): number =>
  positive(old2 + (a2 - share2 * a1) / larger(1 - share1 * share2, 1e-3)) - old2;

// The next two functions spell out both points, because a loop over them is measurably slower.

/** Before bodies move: stops them at surfaces, and pushes overlaps apart with a spring. */
export function pushContacts(
  { solverBodies: v, h, metre, state }: Step,
  { data, bodies, points, count }: Contacts,
): void {
  const rate = 1 / h;
  const hertz = Math.min(state.settings.contactFrequency, MAX_RATE / h);
  const ground = softness(hertz, state.settings.contactDamping, h);
  const pile = softness(PILE_SOFTNESS * hertz, state.settings.contactDamping, h);
  const groundScale = ground.massScale;
  const groundRate = groundScale * ground.biasRate;
  const pileScale = pile.massScale;
  const pileRate = pileScale * pile.biasRate;
  const maxPush = -MAX_PUSH * metre;
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT_SIZE;
    const a = (bodies[2 * i] & SMALL) * SOLVER_BODY_SIZE;
    const b = (bodies[2 * i + 1] & SMALL) * SOLVER_BODY_SIZE;
    const nx = data[c + NX];
    const ny = data[c + NY];
    const invMassA = v[a + INV_MASS];
    const invMassB = v[b + INV_MASS];
    const travel = (v[b + DX] - v[a + DX]) * nx + (v[b + DY] - v[a + DY]) * ny;
    const vxA = v[a + VX];
    const vyA = v[a + VY];
    const vxB = v[b + VX];
    const vyB = v[b + VY];
    const spinA = v[a + SPIN];
    const spinB = v[b + SPIN];
    const turnA = v[a + TURN];
    const turnB = v[b + TURN];
    const vx = vxB - vxA;
    const vy = vyB - vyA;
    const parting = vx * nx + vy * ny;
    const massScale = invMassA === 0 ? groundScale : pileScale;
    const biasRate = invMassA === 0 ? groundRate : pileRate;

    const leverA1 = data[c + FIRST + LEVER_A];
    const leverB1 = data[c + FIRST + LEVER_B];
    const mass1 = data[c + FIRST + MASS];
    const old1 = data[c + FIRST + IMPULSE];
    const gap1 = data[c + FIRST + GAP] + travel + leverB1 * turnB - leverA1 * turnA;
    const speed1 = parting + leverB1 * spinB - leverA1 * spinA;
    const scale1 = gap1 > 0 ? 1 : massScale;
    const bias1 = gap1 > 0 ? gap1 * rate : larger(biasRate * gap1, maxPush);
    const alone1 = scale1 * old1 - mass1 * (scale1 * speed1 + bias1);
    let first = positive(alone1);
    let added = 0;
    let torqueA = 0;
    let torqueB = 0;
    if (points[i] === 2) {
      const leverA2 = data[c + SECOND + LEVER_A];
      const leverB2 = data[c + SECOND + LEVER_B];
      const mass2 = data[c + SECOND + MASS];
      const old2 = data[c + SECOND + IMPULSE];
      const gap2 = data[c + SECOND + GAP] + travel + leverB2 * turnB - leverA2 * turnA;
      const speed2 = parting + leverB2 * spinB - leverA2 * spinA;
      const scale2 = gap2 > 0 ? 1 : massScale;
      const bias2 = gap2 > 0 ? gap2 * rate : larger(biasRate * gap2, maxPush);
      const alone2 = scale2 * old2 - mass2 * (scale2 * speed2 + bias2);
      const coupling = data[c + COUPLING];
      const share1 = scale1 * mass1 * coupling;
      const share2 = scale2 * mass2 * coupling;
      first = positive(alone1 - share1 * changeTogether(alone1 - old1, alone2 - old2, share1, share2, old2));
      const second = (data[c + SECOND + IMPULSE] = positive(alone2 - share2 * (first - old1)));
      added = second - old2;
      torqueA = leverA2 * added;
      torqueB = leverB2 * added;
    } else if (first === old1) continue;
    data[c + FIRST + IMPULSE] = first;
    added += first - old1;
    torqueA += leverA1 * (first - old1);
    torqueB += leverB1 * (first - old1);

    v[a + VX] = vxA - invMassA * added * nx;
    v[a + VY] = vyA - invMassA * added * ny;
    v[a + SPIN] = spinA - v[a + INV_INERTIA] * torqueA;
    v[b + VX] = vxB + invMassB * added * nx;
    v[b + VY] = vyB + invMassB * added * ny;
    v[b + SPIN] = spinB + v[b + INV_INERTIA] * torqueB;
  }
}

/**
 * After bodies move: takes back the speed that the springs added, and applies friction. That is the same row along the
 * tangent, with a goal of no slip and an impulse within ±friction × λ.
 */
export function relaxContacts({ solverBodies: v, h, manifold }: Step, contacts: Contacts, isLast: boolean): void {
  const { data, bodies, points, count } = contacts;
  const rate = 1 / h;
  // What is still apart when the step ends has not hit anything.
  const furthest = isLast ? manifold.slop : Infinity;
  for (let i = 0; i < count; i++) {
    const c = (i & SMALL) * CONTACT_SIZE;
    const a = (bodies[2 * i] & SMALL) * SOLVER_BODY_SIZE;
    const b = (bodies[2 * i + 1] & SMALL) * SOLVER_BODY_SIZE;
    const nx = data[c + NX];
    const ny = data[c + NY];
    const invMassA = v[a + INV_MASS];
    const invMassB = v[b + INV_MASS];
    const travel = (v[b + DX] - v[a + DX]) * nx + (v[b + DY] - v[a + DY]) * ny;
    const invInertiaA = v[a + INV_INERTIA];
    const invInertiaB = v[b + INV_INERTIA];
    const vxA = v[a + VX];
    const vyA = v[a + VY];
    const vxB = v[b + VX];
    const vyB = v[b + VY];
    let spinA = v[a + SPIN];
    let spinB = v[b + SPIN];
    const turnA = v[a + TURN];
    const turnB = v[b + TURN];
    const vx = vxB - vxA;
    const vy = vyB - vyA;
    const parting = vx * nx + vy * ny;
    const reach = smaller(data[c + REACH], furthest);

    const leverA1 = data[c + FIRST + LEVER_A];
    const leverB1 = data[c + FIRST + LEVER_B];
    const mass1 = data[c + FIRST + MASS];
    const old1 = data[c + FIRST + IMPULSE];
    const gap1 = data[c + FIRST + GAP] + travel + leverB1 * turnB - leverA1 * turnA;
    const speed1 = parting + leverB1 * spinB - leverA1 * spinA;
    const alone1 = gap1 > reach ? NEVER : old1 - mass1 * (speed1 + positive(gap1) * rate);
    let first = positive(alone1);
    let added = 0;
    let torqueA = 0;
    let torqueB = 0;
    let pressure = 0;
    if (points[i] === 2) {
      const leverA2 = data[c + SECOND + LEVER_A];
      const leverB2 = data[c + SECOND + LEVER_B];
      const mass2 = data[c + SECOND + MASS];
      const old2 = data[c + SECOND + IMPULSE];
      const gap2 = data[c + SECOND + GAP] + travel + leverB2 * turnB - leverA2 * turnA;
      const speed2 = parting + leverB2 * spinB - leverA2 * spinA;
      const alone2 = gap2 > reach ? NEVER : old2 - mass2 * (speed2 + positive(gap2) * rate);
      const coupling = data[c + COUPLING];
      const share1 = mass1 * coupling;
      const share2 = mass2 * coupling;
      first = positive(alone1 - share1 * changeTogether(alone1 - old1, alone2 - old2, share1, share2, old2));
      const second = (data[c + SECOND + IMPULSE] = positive(alone2 - share2 * (first - old1)));
      data[c + SECOND + TOTAL] += second;
      pressure = second;
      added = second - old2;
      torqueA = leverA2 * added;
      torqueB = leverB2 * added;
    }
    data[c + FIRST + IMPULSE] = first;
    added += first - old1;
    torqueA += leverA1 * (first - old1);
    torqueB += leverB1 * (first - old1);
    if (first + pressure === 0 && added === 0 && data[c + SLIDE + IMPULSE] === 0) continue;
    data[c + FIRST + TOTAL] += first;
    spinA -= invInertiaA * torqueA;
    spinB += invInertiaB * torqueB;

    const leverA = data[c + SLIDE + LEVER_A];
    const leverB = data[c + SLIDE + LEVER_B];
    const old = data[c + SLIDE + IMPULSE];
    const slip = vy * nx - vx * ny + leverB * spinB - leverA * spinA - data[c + SLIDE + GAP];
    const wanted = old - data[c + SLIDE + MASS] * slip;
    const grip = data[c + GRIP] * (pressure + first);
    // Clamped to ±grip, without a branch.
    const impulse = (Math.abs(wanted + grip) - Math.abs(wanted - grip)) * 0.5;
    data[c + SLIDE + IMPULSE] = impulse;
    data[c + SLIDE + TOTAL] += impulse;
    const rubbed = impulse - old;
    const x = added * nx - rubbed * ny;
    const y = added * ny + rubbed * nx;
    v[a + VX] = vxA - invMassA * x;
    v[a + VY] = vyA - invMassA * y;
    v[a + SPIN] = spinA - invInertiaA * leverA * rubbed;
    v[b + VX] = vxB + invMassB * x;
    v[b + VY] = vyB + invMassB * y;
    v[b + SPIN] = spinB + invInertiaB * leverB * rubbed;
  }
}

/** Rolling friction: a torque against the spin, limited by the pressure. */
export function slowRollers({ solverBodies }: Step, { data, bodies, rollers }: Contacts): void {
  for (const roller of rollers) {
    const { contact, mass, arm, impulse: old } = roller;
    const spin =
      solverBodies[bodies[2 * contact + 1] * SOLVER_BODY_SIZE + SPIN] -
      solverBodies[bodies[2 * contact] * SOLVER_BODY_SIZE + SPIN];
    const grip =
      arm * (data[contact * CONTACT_SIZE + FIRST + IMPULSE] + data[contact * CONTACT_SIZE + SECOND + IMPULSE]);
    roller.impulse = Math.max(-grip, Math.min(old - mass * spin, grip));
    twist(solverBodies, bodies, contact, roller.impulse - old);
  }
}
