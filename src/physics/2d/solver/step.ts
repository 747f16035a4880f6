import type { PhysicsEvent } from '../events.js';
import { breakJoints } from '../joints/records.js';
import { copyState, JOINT_SOLVER, type State } from '../state.js';
import { applyFields, findActiveBodies, integratePositions, integrateVelocities, isMoving } from './bodies.js';
import { loadBodies, storeBodies } from './bodies.js';
import { refitBoxes } from './boxes.js';
import { findPairs } from './broad-phase.js';
import { reportContacts } from './contact-events.js';
import { pushContacts, relaxContacts, slowRollers, warmStartContacts, warmStartRollers } from './contact-solver.js';
import { storeContacts, storeRollers, type Contacts } from './contacts.js';
import { solveContinuous } from './continuous.js';
import { applyFluids } from './fluids.js';
import type { JointSolver } from './joint-solver.js';
import { findContacts } from './narrow-phase.js';
import { bounceContacts } from './restitution.js';
import { senseOverlaps } from './sensors.js';
import { sleepIslands } from './sleep.js';
import { needsAllPairs, reportsSleepers, setIdlePairsAside, withAllPairs } from './sleeping-pairs.js';
import { Step, type Workspace } from './workspace.js';

function solve(step: Step, contacts: Contacts, joints?: JointSolver): void {
  const { substeps } = step.state.settings;
  for (let substep = 0; substep < substeps; substep++) {
    const repeats = substep > 0 && (!joints || joints.canRepeat);
    // Before the warm start, whose first guess can set a resting pile closing faster than anything really does.
    bounceContacts(step, contacts, substep * step.h);
    integrateVelocities(step, repeats);
    if (!repeats) {
      joints?.warmStart();
      warmStartContacts(step, contacts);
      warmStartRollers(step, contacts);
    }

    // Contacts come last, so that where the two disagree a joint stretches and nothing is pulled through a wall.
    joints?.push();
    pushContacts(step, contacts);
    integratePositions(step);
    joints?.relax();
    relaxContacts(step, contacts, substep === substeps - 1);
    slowRollers(step, contacts);
  }
  storeContacts(step, contacts);
  storeRollers(step, contacts);
  joints?.store();
}

/** Whether a step would do nothing, and so need copy nothing. */
function isAtRest({ edited, lost, rules, awake, motion, traits }: State, work: Workspace): boolean {
  if (edited.length + lost.length > 0 || reportsSleepers(rules)) return false;
  const rows = work.motion.read(motion);
  return !awake.some((body) => isMoving(rows, traits, body));
}

function closeMotion({ state, work, moving }: Step): void {
  state.motion = work.motion.close(moving.length);
  const { awake } = state;
  let isSame = awake.length === moving.length;
  for (let i = 0; isSame && i < awake.length; i++) isSame = awake[i] === moving[i];
  if (!isSame) state.awake = moving.slice();
}

/** The state one fixed step later. What happened is added to `events`. */
export function stepWorld<Tag>(before: State<Tag>, work: Workspace, events: PhysicsEvent<Tag>[]): State<Tag> {
  if (isAtRest(before, work)) return copyState(before, { steps: before.steps + 1 });
  const step = work.retain(new Step(before, work, events));
  const { state } = step;
  findActiveBodies(step);
  findPairs(step);
  const contacts = findContacts(step);
  if (needsAllPairs(step)) return stepWorld(withAllPairs(before), work, events);
  loadBodies(step);
  applyFields(step);
  applyFluids(step);
  const Solver = state.rules[JOINT_SOLVER];
  const joints = Solver && work.retain(new Solver(step));
  solve(step, contacts, joints);
  solveContinuous(step, contacts);
  storeBodies(step);
  senseOverlaps(step);
  refitBoxes(step);
  if (state.settings.sleep) sleepIslands(step, contacts.bodies.subarray(0, 2 * contacts.count));
  closeMotion(step);
  reportContacts(step, contacts);
  setIdlePairsAside(step, contacts.idlePairs);
  return joints?.broken.size ? breakJoints(state, work, joints.broken, events) : state;
}
