import type { PhysicsEvent } from '../events.js';
import { breakJoints } from '../joint-records.js';
import type { State } from '../state.js';
import {
  applyFields,
  findActiveBodies,
  integratePositions,
  integrateVelocities,
  loadBodies,
  storeBodies,
} from './bodies.js';
import { fitBox } from './boxes.js';
import { bounceContacts, pushContacts, relaxContacts, storeContacts, warmContacts, type Contacts } from './contacts.js';
import { slowRollers, storeRollers, warmRollers } from './contacts.js';
import { guardAgainstTunnelling } from './guard.js';
import { aimJoints, findBrokenJoints, Joints, PUSH, RELAX, solveJoints, storeJoints, WARM } from './joints.js';
import { findContacts } from './narrow.js';
import { applyFluids, senseOverlaps } from './overlaps.js';
import { updatePairs } from './pairs.js';
import { reportContacts } from './report.js';
import { sleepIslands } from './sleep.js';
import { Step, type Workspace } from './workspace.js';

/** Runs the substeps, and returns the indices of the joints that broke. */
function solve(step: Step, contacts: Contacts): Set<number> {
  const joints = new Joints(step);
  const broken = new Set<number>();
  aimJoints(step, joints, true);
  for (let left = step.state.settings.substeps; left > 0; left--) {
    integrateVelocities(step);
    solveJoints(step, joints, WARM);
    warmContacts(step, contacts);
    warmRollers(step, contacts);
    // Contacts come last, so that where the two disagree a joint stretches and nothing is pulled through a wall.
    solveJoints(step, joints, PUSH);
    pushContacts(step, contacts);
    integratePositions(step);
    aimJoints(step, joints, false);
    solveJoints(step, joints, RELAX);
    relaxContacts(step, contacts, left === 1);
    slowRollers(step, contacts);
    findBrokenJoints(step, joints, broken);
  }
  bounceContacts(step, contacts);
  storeContacts(step, contacts);
  storeRollers(step, contacts);
  storeJoints(step, joints);
  return broken;
}

function refitBoxes({ state, before, moving }: Step): void {
  for (let i = 0; i < moving.length; i++) {
    const { parts } = state.bodies[moving[i]]!;
    for (let j = 0; j < parts.length; j++) fitBox(state, parts[j], before.boxes);
  }
}

/** The state one fixed step later. What happened is added to `events`. */
export function advance<Tag>(before: State<Tag>, work: Workspace, events: PhysicsEvent<Tag>[]): State<Tag> {
  const step = new Step(before, work, events);
  const { state } = step;
  updatePairs(step);
  findActiveBodies(step);
  const contacts = findContacts(step);
  loadBodies(step);
  applyFields(step);
  applyFluids(step);
  const broken = solve(step, contacts);
  guardAgainstTunnelling(step);
  storeBodies(step);
  senseOverlaps(step);
  reportContacts(step);
  refitBoxes(step);
  if (state.settings.sleep) sleepIslands(step, contacts.bodies.subarray(0, 2 * contacts.count));
  return broken.size > 0 ? breakJoints(state, broken, events) : state;
}
