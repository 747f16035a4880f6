import type { PhysicsEvent } from '../events.js';
import { ASLEEP, BODY_SIZE, MODE, PREVIOUS, type State, indexOfId } from '../state.js';
import { finishBodies, integratePositions, integrateVelocities, loadBodies, loadForces } from './bodies.js';
import { findPairs } from './broad-phase.js';
import { prepareContacts, storeImpulses } from './contact-rows.js';
import { bounce, solveContacts, warmStartContacts } from './contact-solver.js';
import { JointSolver } from './joint-solver.js';
import { updateContacts } from './narrow-phase.js';
import { reportContacts } from './contact-events.js';
import { Scratch } from './workspace.js';
import { sleepIslands, wakeIslands } from './sleep.js';

const shared = /* @__PURE__ */ new Scratch();

/** Whether a step would change nothing: all is asleep, is drawn where it is, and no contact is waiting to end. */
function isSettled({ motion, meetings, ids }: State): boolean {
  for (let at = 0; at < motion.length; at += BODY_SIZE) {
    if (motion[at + MODE] !== ASLEEP) return false;
    for (let i = at; i < at + PREVIOUS; i++) if (motion[i] !== motion[i + PREVIOUS]) return false;
  }
  return [...meetings.values()].every(({ a, b }) => indexOfId(ids, a.id) >= 0 && indexOfId(ids, b.id) >= 0);
}

/** One fixed step: contacts are found once, and then solved in substeps as soft constraints. */
export function step<Tag>(state: State<Tag>, events: PhysicsEvent<Tag>[]): State<Tag> {
  if (isSettled(state)) return state;
  // A force field or a filter may step another world in the middle of this one's step.
  const scratch = shared.state ? new Scratch() : shared;
  scratch.begin(state);
  try {
    loadBodies(scratch);
    updateContacts(scratch, findPairs(scratch));
    wakeIslands(scratch);
    loadForces(scratch);
    prepareContacts(scratch);
    const joints = new JointSolver(scratch);

    for (let i = 0; i < state.settings.substeps; i++) {
      integrateVelocities(scratch);
      joints.prepare();
      warmStartContacts(scratch);
      joints.solve(true);
      solveContacts(scratch, true);
      integratePositions(scratch);
      // Solving again without pushing takes back the speed that undoing an overlap gave.
      joints.solve(false);
      solveContacts(scratch, false);
    }
    bounce(scratch);

    storeImpulses(scratch);
    const meetings = reportContacts(scratch, state, events);
    finishBodies(scratch);
    sleepIslands(scratch);
    const contacts = scratch.records.slice(0, scratch.recordsLength);
    return { ...state, motion: scratch.motion, contacts, jointImpulses: joints.impulses, meetings };
  } finally {
    scratch.end();
  }
}
