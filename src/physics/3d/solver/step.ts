import type { PhysicsEvent } from '../events.js';
import { ASLEEP, indexOfId, MODE, MOTION_SIZE, PREVIOUS, type State } from '../state.js';
import { integratePositions, integrateVelocities, loadBodies, loadForces, storeBodies } from './bodies.js';
import { findPairs } from './broad-phase.js';
import { reportContacts } from './contact-events.js';
import { prepareContacts, storeContacts } from './contact-rows.js';
import { bounce, solveContacts, warmStartContacts } from './contact-solver.js';
import { JointSolver } from './joint-solver.js';
import { findContacts } from './narrow-phase.js';
import { sleepIslands, wakeIslands } from './sleep.js';
import { Workspace } from './workspace.js';

/** Whether a step would change nothing: all is asleep, is drawn where it is, and no contact is waiting to end. */
function isSettled({ motion, meetings, ids }: State): boolean {
  for (let at = 0; at < motion.length; at += MOTION_SIZE) {
    if (motion[at + MODE] !== ASLEEP) return false;
    for (let i = at; i < at + PREVIOUS; i++) if (motion[i] !== motion[i + PREVIOUS]) return false;
  }
  return [...meetings.values()].every(({ a, b }) => indexOfId(ids, a.id) >= 0 && indexOfId(ids, b.id) >= 0);
}

/** One fixed step: contacts are found once, and then solved in substeps as soft constraints. */
export function stepWorld<Tag>(state: State<Tag>, own: Workspace, events: PhysicsEvent<Tag>[]): State<Tag> {
  if (isSettled(state)) return state;
  // A force field or a filter may step a related world in the middle of this one's step.
  const work = own.isBusy ? new Workspace() : own;
  work.begin(state);
  try {
    loadBodies(work);
    findContacts(work, findPairs(work));
    wakeIslands(work);
    loadForces(work);
    prepareContacts(work);
    const joints = new JointSolver(work);

    for (let i = 0; i < state.settings.substeps; i++) {
      integrateVelocities(work);
      joints.prepare();
      warmStartContacts(work);
      joints.solve(true);
      solveContacts(work, true);
      integratePositions(work);
      // Solving again without pushing takes back the speed that undoing an overlap gave.
      joints.solve(false);
      solveContacts(work, false);
    }
    bounce(work);

    storeContacts(work);
    const meetings = reportContacts(work, state, events);
    storeBodies(work);
    sleepIslands(work);
    const contacts = work.records.slice(0, work.recordsLength);
    return { ...state, motion: work.motion, contacts, jointImpulses: joints.impulses, meetings };
  } finally {
    work.isBusy = false;
  }
}
