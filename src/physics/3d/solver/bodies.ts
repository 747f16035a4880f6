// Bodies on their way through a step: loaded, pushed by forces, moved, and written back.
import { accelerationAt } from '../../shared/force-field.js';
import { dragFactor } from '../../shared/resistance.js';
import { cos, sin } from '../../shared/trig.js';
import { FRAME_SIZE, ORIGIN, writeRotation } from '../collision/frame.js';
import { withRoom } from '../collision/with-room.js';
import { transform } from '../matrix3.js';
import { Quaternion, readQuaternion, writeQuaternion } from '../quaternion.js';
import { ASLEEP, MODE, MOTION_SIZE, POSITION, PREVIOUS, ROTATION, SPIN, VELOCITY } from '../state.js';
import { MAX_TURN } from '../tuning.js';
import { lengthAt, readVector, Vector3, writeVector } from '../vector3.js';
import { INVERSE_MASS, MASS_SIZE, SOLVER_BODY_SIZE, TRAVEL, type Workspace } from './workspace.js';

// An awake body in `loads`: what a substep adds to its velocity and spin, and what share of each it keeps.
const BODY = 0;
const GAIN = 1;
const KEEP = 7;
const MOST = 9;
const LOAD_SIZE = 11;

/** Writes where a body's shapes are, from its pose in `motion`. */
export function writeFrame({ state, motion, frames }: Workspace, body: number): void {
  const { center } = state.blueprints[body];
  const at = body * MOTION_SIZE;
  const frame = body * FRAME_SIZE;
  const q = at + ROTATION;
  writeRotation(frames, frame, motion[q], motion[q + 1], motion[q + 2], motion[q + 3]);
  for (let row = 0, r = frame; row < 3; row++, r += 3) {
    const turned = frames[r] * center.x + frames[r + 1] * center.y + frames[r + 2] * center.z;
    frames[frame + ORIGIN + row] = motion[at + POSITION + row] - turned;
  }
}

export function loadBodies(work: Workspace): void {
  const { state, motion, frames, solverBodies, masses } = work;
  state.blueprints.forEach(({ inverseMass, inverseInertia: local }, body) => {
    const at = body * MOTION_SIZE;
    const frame = body * FRAME_SIZE;
    const mass = body * MASS_SIZE;
    for (let i = 0; i < PREVIOUS; i++) motion[at + PREVIOUS + i] = motion[at + i];
    for (let i = 0; i < 6; i++) solverBodies[body * SOLVER_BODY_SIZE + i] = motion[at + VELOCITY + i];
    writeFrame(work, body);
    masses[mass + INVERSE_MASS] = inverseMass;

    for (let row = 0; row < 3; row++) {
      const x = frames[frame + 3 * row];
      const y = frames[frame + 3 * row + 1];
      const z = frames[frame + 3 * row + 2];

      // R · I⁻¹ · Rᵀ
      const u = x * local[0] + y * local[3] + z * local[6];
      const v = x * local[1] + y * local[4] + z * local[7];
      const w = x * local[2] + y * local[5] + z * local[8];
      for (let column = 0; column < 3; column++) {
        const other = frame + 3 * column;
        masses[mass + 3 * row + column] = u * frames[other] + v * frames[other + 1] + w * frames[other + 2];
      }
    }
  });
}

export function loadForces(work: Workspace): void {
  const { state, motion, masses, h, dt } = work;
  const gravity = state.forces.reduce((sum, force) => sum.add(force), Vector3.zero);
  const loads = (work.loads = withRoom(work.loads, state.ids.length * LOAD_SIZE));
  let load = 0;
  state.blueprints.forEach(({ settings, inverseMass, swing }, body) => {
    const at = body * MOTION_SIZE;
    if (motion[at + MODE] === ASLEEP) return;
    loads[load + BODY] = body;
    if (inverseMass) {
      let acceleration = gravity.scaleBy(settings.gravityScale).add(Vector3.from(settings.force).scaleBy(inverseMass));
      for (const field of state.fields) {
        if (!((field.mask ?? -1) & settings.group)) continue;
        const {
          x,
          y,
          z = 0,
        } = accelerationAt(field, readVector(motion, at + POSITION), readVector(motion, at + VELOCITY));
        acceleration = acceleration.add({ x, y, z });
      }
      writeVector(loads, load + GAIN, acceleration.scaleBy(h));
      writeVector(loads, load + GAIN + 3, transform(masses, settings.torque, body * MASS_SIZE).scaleBy(h));
      loads[load + KEEP] = dragFactor(state.resistance.linear + settings.linearDrag, h);
      loads[load + KEEP + 1] = dragFactor(state.resistance.angular + settings.angularDrag, h);
      loads[load + MOST] = settings.terminalVelocity;
      loads[load + MOST + 1] = settings.fixedRotation ? 0 : swing ? MAX_TURN / dt : Infinity;
    } else {
      loads.fill(0, load + GAIN, load + KEEP).fill(1, load + KEEP, load + MOST);
      loads.fill(Infinity, load + MOST, load + LOAD_SIZE);
    }
    load += LOAD_SIZE;
  });
  work.loadsLength = load;
}

export function integrateVelocities({ loads, loadsLength, solverBodies }: Workspace): void {
  for (let load = 0; load < loadsLength; load += LOAD_SIZE) {
    // The velocity, and then the spin.
    for (let part = 0; part < 2; part++) {
      const at = (loads[load + BODY] | 0) * SOLVER_BODY_SIZE + 3 * part;
      const gain = load + GAIN + 3 * part;
      const keep = loads[load + KEEP + part];
      const most = loads[load + MOST + part];
      const x = solverBodies[at] * keep + loads[gain];
      const y = solverBodies[at + 1] * keep + loads[gain + 1];
      const z = solverBodies[at + 2] * keep + loads[gain + 2];
      const squared = x * x + y * y + z * z;
      const scale = squared > most * most ? most / Math.sqrt(squared) : 1;
      solverBodies[at] = x * scale;
      solverBodies[at + 1] = y * scale;
      solverBodies[at + 2] = z * scale;
    }
  }
}

export function integratePositions({ loads, loadsLength, solverBodies, h }: Workspace): void {
  for (let load = 0; load < loadsLength; load += LOAD_SIZE) {
    const at = (loads[load + BODY] | 0) * SOLVER_BODY_SIZE;
    for (let i = at; i < at + 6; i++) solverBodies[i + TRAVEL] += solverBodies[i] * h;
  }
}

/** A body's rotation, with the turn that it has made so far in this step. */
export function rotationNow({ motion, solverBodies }: Workspace, body: number): Quaternion {
  const turn = body * SOLVER_BODY_SIZE + TRAVEL + 3;
  const angle = lengthAt(solverBodies, turn);
  const scale = angle && sin(angle / 2) / angle;
  const change = Quaternion(
    solverBodies[turn] * scale,
    solverBodies[turn + 1] * scale,
    solverBodies[turn + 2] * scale,
    cos(angle / 2),
  );
  return change.multiply(readQuaternion(motion, body * MOTION_SIZE + ROTATION));
}

export function storeBodies(work: Workspace): void {
  const { loads, loadsLength, solverBodies, motion } = work;
  for (let load = 0; load < loadsLength; load += LOAD_SIZE) {
    const body = loads[load + BODY] | 0;
    const at = body * MOTION_SIZE;
    for (let i = 0; i < 3; i++) motion[at + POSITION + i] += solverBodies[body * SOLVER_BODY_SIZE + TRAVEL + i];
    for (let i = 0; i < 6; i++) motion[at + VELOCITY + i] = solverBodies[body * SOLVER_BODY_SIZE + i];
    const rotation = rotationNow(work, body).normalise();
    if (work.bounces.has(body)) {
      // The bounce kept the energy of the body as it stood when the step began, so the spin must turn with the body.
      const own = readQuaternion(motion, at + ROTATION).inverse.rotate(readVector(motion, at + SPIN));
      writeVector(motion, at + SPIN, rotation.rotate(own));
    }
    writeQuaternion(motion, at + ROTATION, rotation);
  }
}
