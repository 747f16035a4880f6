import type { PhysicsEvent } from '../events.js';
import { breakJoints } from '../joint-records.js';
import { JOINT_SOLVER, type State } from '../state.js';
import { applyFields, findActiveBodies, integratePositions, integrateVelocities, isMoving } from './bodies.js';
import { loadBodies, storeBodies } from './bodies.js';
import { fitBox } from './boxes.js';
import { findPairs } from './broad-phase.js';
import { reportContacts } from './contact-events.js';
import { bounceContacts, pushContacts, relaxContacts, slowRollers, storeContacts } from './contact-solver.js';
import { storeRollers, warmStartContacts, warmStartRollers, type Contacts } from './contact-solver.js';
import { solveContinuous } from './continuous.js';
import type { JointSolver } from './joint-solver.js';
import { findContacts } from './narrow-phase.js';
import { applyFluids, senseOverlaps } from './overlaps.js';
import { sleepIslands } from './sleep.js';
import { Step, type Workspace } from './workspace.js';

function solve(step: Step, contacts: Contacts, joints?: JointSolver): void {
  const { substeps } = step.state.settings;
  for (let left = substeps; left > 0; left--) {
    // Contacts keep their levers through a step, so their warm start can be repeated body by body. Joints do not.
    const repeats = left < substeps && (!joints || joints.isEmpty);
    integrateVelocities(step, repeats);
    if (!repeats) {
      joints?.warm();
      warmStartContacts(step, contacts);
      warmStartRollers(step, contacts);
    }
    // Contacts come last, so that where the two disagree a joint stretches and nothing is pulled through a wall.
    joints?.push();
    pushContacts(step, contacts);
    integratePositions(step);
    joints?.relax();
    relaxContacts(step, contacts, left === 1);
    slowRollers(step, contacts);
  }
  bounceContacts(step, contacts);
  storeContacts(step, contacts);
  storeRollers(step, contacts);
  joints?.store();
}

function refitBoxes({ state, before, moving }: Step): void {
  for (let i = 0; i < moving.length; i++) {
    const { parts } = state.bodies[moving[i]]!;
    for (let j = 0; j < parts.length; j++) fitBox(state, parts[j], before.boxes);
  }
}

/** Whether a step would do nothing, and so need copy nothing. */
function isAtRest(state: State): boolean {
  if (state.edited.length + state.lost.length > 0 || state.rules.reports.some((filter) => filter.whileAsleep))
    return false;
  for (let body = 1; body < state.bodies.length; body++) if (isMoving(state, body)) return false;
  return true;
}

/** The state one fixed step later. What happened is added to `events`. */
export function stepWorld<Tag>(before: State<Tag>, work: Workspace, events: PhysicsEvent<Tag>[]): State<Tag> {
  if (isAtRest(before)) return { ...before, steps: before.steps + 1 };
  const step = new Step(before, work, events);
  const { state } = step;
  findPairs(step);
  findActiveBodies(step);
  const contacts = findContacts(step);
  loadBodies(step);
  applyFields(step);
  applyFluids(step);
  const Solver = state.rules[JOINT_SOLVER];
  const joints = Solver && new Solver(step);
  solve(step, contacts, joints);
  solveContinuous(step);
  storeBodies(step);
  senseOverlaps(step);
  reportContacts(step);
  refitBoxes(step);
  if (state.settings.sleep) sleepIslands(step, contacts.bodies.subarray(0, 2 * contacts.count));
  return joints?.broken.size ? breakJoints(state, joints.broken, events) : state;
}
