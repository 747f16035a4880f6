import { softness } from '../../shared/softness.js';
import { CONTACT_DAMPING, CONTACT_HERTZ, MAX_PUSH } from '../tuning.js';
import { ANCHORED, END, GRIP, PATCH_SIZE, RESTITUTION, ROLLING, SOLVER_BODY_A, SOLVER_BODY_B } from './contact-rows.js';
import { START } from './contact-rows.js';
import { ERROR, HELD, hold, LEVER, MASS, push, ROW_SIZE, speedOf, TOTAL } from './rows.js';
import { TRAVEL, type Workspace } from './workspace.js';

/** Applies what each row held last time, which for a resting pile is already the answer. */
export function warmStartContacts({ patches, patchesLength, rows, solverBodies }: Workspace): void {
  for (let patch = 0; patch < patchesLength; patch += PATCH_SIZE) {
    const a = patches[patch + SOLVER_BODY_A] | 0;
    const b = patches[patch + SOLVER_BODY_B] | 0;
    const last = (patches[patch + END] | 0) + (patches[patch + ROLLING] ? 5 : 3) * ROW_SIZE;
    for (let row = patches[patch + START] | 0; row < last; row += ROW_SIZE)
      push(rows, row, solverBodies, a, b, rows[row + HELD]);
  }
}

/** Stops the motion along two rows, as far as an impulse of size `limit` can. */
function resist(
  rows: Float64Array,
  row: number,
  solverBodies: Float64Array,
  a: number,
  b: number,
  limit: number,
): void {
  const next = row + ROW_SIZE;
  // One mass for both keeps a slide's friction against its direction, and the smaller cannot overshoot.
  const mass = Math.min(rows[row + MASS], rows[next + MASS]);
  const u = rows[row + HELD] - mass * speedOf(rows, row, solverBodies, a, b);
  const v = rows[next + HELD] - mass * speedOf(rows, next, solverBodies, a, b);
  const squared = u * u + v * v;
  const scale = squared > limit * limit ? limit / Math.sqrt(squared) : 1;
  hold(rows, row, solverBodies, a, b, u * scale);
  hold(rows, next, solverBodies, a, b, v * scale);
}

/**
 * With `pushing`, overlaps are undone. Without, speeds are only stopped, and friction is solved.
 *
 * A point's gap is that at the start plus J · travel, and must stay above 0. Its impulse λ ≥ 0 changes by
 * −mass × (J · v + gap / h) across a gap, and as `softness` says in an overlap. Friction stays within a disc of
 * friction × Σ λ, and the twist within friction × Σ λ r, for points r from the middle of the patch.
 */
export function solveContacts(
  { patches, patchesLength, rows, solverBodies, state, h }: Workspace,
  pushing: boolean,
): void {
  const hertz = Math.min(CONTACT_HERTZ, 0.125 / h);
  const loose = softness(hertz, CONTACT_DAMPING, h);
  const firm = softness(2 * hertz, CONTACT_DAMPING, h);
  const fastest = MAX_PUSH * state.settings.unitsPerMetre;

  for (let patch = 0; patch < patchesLength; patch += PATCH_SIZE) {
    const a = patches[patch + SOLVER_BODY_A] | 0;
    const b = patches[patch + SOLVER_BODY_B] | 0;
    const end = patches[patch + END] | 0;
    const { biasRate, massScale, impulseScale } = patches[patch + ANCHORED] ? firm : loose;
    let load = 0;
    let leverage = 0;
    for (let row = patches[patch + START] | 0; row < end; row += ROW_SIZE) {
      const gap = rows[row + ERROR] + speedOf(rows, row, solverBodies, a + TRAVEL, b + TRAVEL);
      const speed = speedOf(rows, row, solverBodies, a, b);
      const held = rows[row + HELD];
      let change = rows[row + MASS];
      // Across a gap, the bodies may close as fast as would just bring them together.
      // What is to bounce must keep its speed until it arrives.
      if (gap > 0 && !pushing && patches[patch + RESTITUTION] > 0) change = held;
      else if (gap > 0) change *= speed + gap / h;
      else if (pushing)
        change = change * massScale * (speed + Math.max(biasRate * gap, -fastest)) + impulseScale * held;
      else change *= speed;
      const impulse = Math.max(0, held - change);
      hold(rows, row, solverBodies, a, b, impulse);
      load += impulse;
      leverage += impulse * rows[row + LEVER];
      if (!pushing) rows[row + TOTAL] += impulse;
    }
    if (pushing) continue;

    const twist = end + 2 * ROW_SIZE;
    const rolling = patches[patch + ROLLING] * load;
    if (!load && !rows[end + HELD] && !rows[end + ROW_SIZE + HELD] && !rows[twist + HELD] && !patches[patch + ROLLING])
      continue;
    const most = patches[patch + GRIP] * leverage + rolling;
    const wanted = rows[twist + HELD] - rows[twist + MASS] * speedOf(rows, twist, solverBodies, a, b);
    hold(rows, twist, solverBodies, a, b, Math.max(-most, Math.min(most, wanted)));
    if (patches[patch + ROLLING]) resist(rows, twist + ROW_SIZE, solverBodies, a, b, rolling);
    resist(rows, end, solverBodies, a, b, patches[patch + GRIP] * load);
  }
}
