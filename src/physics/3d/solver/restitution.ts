// Bounces are taken one contact at a time, at the start of the substep in which the surfaces meet, as in 2D. Each sends
// its points away at e times the speed that they came at, so a run of them cannot make energy unless e is above 1.
import { BOUNCE_ROUNDS, reboundOf } from '../../shared/restitution.js';
import { BOUNCE_SPEED, SLOP } from '../tuning.js';
import { readVector } from '../vector3.js';
import { END, GRIP, RESTITUTION, SOLVER_BODY_A, SOLVER_BODY_B, START } from './contact-rows.js';
import { ERROR, MASS, push, ROW_SIZE, speedOf, TOTAL } from './rows.js';
import { SOLVER_BODY_SIZE, TRAVEL, type Workspace } from './workspace.js';

/** Passes in which the points of a face that lands flat agree on their shares. */
const FLAT_ROUNDS = 16;

/** What a substep of gravity adds to the speed at which a row closes. */
function pullOn({ state, rows, h }: Workspace, row: number, a: number, b: number): number {
  const weightOf = (body: number) =>
    state.blueprints[body].inverseMass ? state.blueprints[body].settings.gravityScale : 0;
  const normal = readVector(rows, row);
  return h * (weightOf(a) - weightOf(b)) * state.forces.reduce((sum, force) => sum + normal.dot(force), 0);
}

/** Friction stops the slip along two rows, as far as an impulse of size `limit` can. */
function rub({ rows, solverBodies }: Workspace, row: number, a: number, b: number, limit: number): void {
  const mass = Math.min(rows[row + MASS], rows[row + ROW_SIZE + MASS]);
  const [u, v] = [row, row + ROW_SIZE].map((at) => -mass * speedOf(rows, at, solverBodies, a, b));
  const scale = u * u + v * v > limit * limit ? limit / Math.sqrt(u * u + v * v) : 1;
  push(rows, row, solverBodies, a, b, u * scale);
  push(rows, row + ROW_SIZE, solverBodies, a, b, v * scale);
}

/** Bounces one patch if it is due, and says whether it was. */
function bounce(work: Workspace, patch: number, elapsed: number): boolean {
  const { patches, rows, solverBodies, state, h, dt } = work;
  const metre = state.settings.unitsPerMetre;
  const [a, b] = [patches[patch + SOLVER_BODY_A], patches[patch + SOLVER_BODY_B]];
  const [start, end] = [patches[patch + START], patches[patch + END]];
  const closing = (row: number) => -speedOf(rows, row, solverBodies, a, b);
  const gap = (row: number) =>
    Math.max(rows[row + ERROR] + speedOf(rows, row, solverBodies, a + TRAVEL, b + TRAVEL), 0);
  let delay = Infinity;
  for (let row = start; row < end; row += ROW_SIZE) {
    if (closing(row) > BOUNCE_SPEED * metre) delay = Math.min(delay, gap(row) / closing(row));
  }
  if (delay > h) return false;

  // A stepped velocity is that of the middle of its substep.
  const lateness = pullOn(work, start, a / SOLVER_BODY_SIZE, b / SOLVER_BODY_SIZE) * (delay / h - 0.5);
  const hits = [];
  for (let row = start; row < end; row += ROW_SIZE) {
    if (closing(row) <= 0 || gap(row) - closing(row) * delay > SLOP * metre) continue;
    hits.push({
      row,
      goal: closing(row) - reboundOf(closing(row) + lateness, patches[patch + RESTITUTION], metre),
      impulse: 0,
    });
  }
  const before = [a, b].map((at) => solverBodies.slice(at, at + TRAVEL));
  for (let round = hits.length > 1 ? FLAT_ROUNDS : 1; round > 0; round--) {
    for (const hit of hits) {
      const change = Math.max(rows[hit.row + MASS] * (closing(hit.row) - hit.goal), -hit.impulse);
      push(rows, hit.row, solverBodies, a, b, change);
      rows[hit.row + TOTAL] += change;
      hit.impulse += change;
    }
  }
  rub(work, end, a, b, patches[patch + GRIP] * hits.reduce((sum, { impulse }) => sum + impulse, 0));

  [a, b].forEach((at, side) => {
    const body = at / SOLVER_BODY_SIZE;
    if (!state.blueprints[body].inverseMass) return;
    const travel = readVector(solverBodies, at + TRAVEL).add(readVector(before[side], 0).scaleBy(delay));
    work.bounces.set(body, [...(work.bounces.get(body) ?? []), { time: (elapsed + delay) / dt, travel }]);
    // The new velocity acts for the whole substep, so the body starts back along it.
    for (let k = 0; k < TRAVEL; k++) solverBodies[at + TRAVEL + k] -= (solverBodies[at + k] - before[side][k]) * delay;
  });
  return true;
}

/** Bounces whatever is about to hit, in the substep that starts `elapsed` seconds into the step. */
export function bounceContacts(work: Workspace, elapsed: number): void {
  for (let round = 0, isAny = true; isAny && round < BOUNCE_ROUNDS; round++) {
    isAny = false;
    for (const patch of work.elastic) if (bounce(work, patch, elapsed)) isAny = true;
  }
}
