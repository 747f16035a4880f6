import { binarySearch, pickRows, tableOf, type Table, type TableView } from '../../shared/table.js';
import type { PhysicsEvent } from '../events.js';
import { areAllAtRest, JOINT_SIZE, MOTION_SIZE, type State, type StepState } from '../state.js';
import { integratePositions, integrateVelocities, loadBodies, loadForces, storeBodies } from './bodies.js';
import { findPairs } from './broad-phase.js';
import { reportContacts } from './contact-events.js';
import { prepareContacts, storeContacts } from './contact-rows.js';
import { solveContacts, warmStartContacts } from './contact-solver.js';
import { findCrossings, liftCorners } from './continuous.js';
import { JointSolver } from './joint-solver.js';
import { findContacts } from './narrow-phase.js';
import { bounceContacts } from './restitution.js';
import { sleepIslands, wakeIslands } from './sleep.js';
import { setIslandsAside, withIslands } from './sleeping-islands.js';
import { Workspace } from './workspace.js';

/** Whether a step would change nothing: all is at rest, and no contact is waiting to end. */
function isSettled(state: StepState): boolean {
  const { motion, meetings, ids } = state;
  if (!areAllAtRest(state, motion)) return false;
  return [...meetings.values()].every(({ a, b }) => binarySearch(ids, a.id) >= 0 && binarySearch(ids, b.id) >= 0);
}

function solve(work: Workspace, joints: JointSolver): void {
  for (let substep = 0; substep < work.state.settings.substeps; substep++) {
    integrateVelocities(work);
    // Before the warm start, whose first guess can set a resting pile closing faster than anything really does.
    bounceContacts(work, substep * work.h);
    joints.prepare();
    warmStartContacts(work);

    joints.solve(true);
    solveContacts(work, true);
    integratePositions(work);
    // Solving again without pushing takes back the speed that undoing an overlap gave.
    joints.solve(false);
    solveContacts(work, false);
  }
  storeContacts(work);
}

/** Steps some bodies, and leaves their new numbers in `work.motion`. */
function stepBodies<Tag>(state: StepState<Tag>, work: Workspace, events: PhysicsEvent<Tag>[]) {
  work.begin(state);
  loadBodies(work);
  findContacts(work, findPairs(work));
  wakeIslands(work);
  loadForces(work);
  prepareContacts(work);
  const joints = (work.jointSolver = new JointSolver(work));
  solve(work, joints);
  const meetings = reportContacts(work, state, findCrossings(work), events);
  storeBodies(work);
  liftCorners(work);
  sleepIslands(work);
  return { contacts: work.records.slice(0, work.recordsLength), jointImpulses: joints.impulses, meetings };
}

/** One fixed step: contacts are found once, and then solved in substeps as soft constraints. */
export function stepWorld<Tag>(before: State<Tag>, own: Workspace, events: PhysicsEvent<Tag>[]): State<Tag> {
  // A force field or a filter may step a related world in the middle of this one's step.
  const work = own.isBusy ? new Workspace() : own;
  const rows = work.table.read(before.motion);
  const state = withIslands(before, work.scenery.findDisturbed(before, rows));
  const chosen = work.scenery.choose(state, rows);
  const { joints } = work.scenery;
  const part: StepState<Tag> = {
    ...state,
    motion: rows,
    ...(chosen && {
      ids: chosen.map((body) => state.ids[body]),
      blueprints: chosen.map((body) => state.blueprints[body]),
      motion: pickRows(rows, chosen, MOTION_SIZE),
    }),
    joints: joints.map((joint) => state.joints[joint]),
    jointImpulses: pickRows(work.jointTable.read(state.jointImpulses), joints, JOINT_SIZE),
  };
  if (isSettled(part)) return state;
  work.isBusy = true;
  try {
    const changes = stepBodies(part, work, events);
    const motion = chosen ? putBack(work.table, state.motion, chosen, work.motion) : tableOf(MOTION_SIZE, work.motion);
    const jointImpulses = putBack(work.jointTable, state.jointImpulses, joints, changes.jointImpulses);
    return setIslandsAside({ ...state, ...changes, motion, jointImpulses }, work);
  } finally {
    work.isBusy = false;
  }
}

/** A table with the rows that the step changed among those that it was given. */
function putBack(view: TableView, before: Table, chosen: readonly number[], stepped: Float64Array): Table {
  const { size } = before;
  const rows = view.open(before);
  chosen.forEach((slot, i) => {
    for (let k = 0; k < size; k++) {
      if (Object.is(rows[slot * size + k], stepped[i * size + k])) continue;
      rows[slot * size + k] = stepped[i * size + k];
      view.mark(slot);
    }
  });
  return view.close(chosen.length);
}
