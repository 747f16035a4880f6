// Bodies on their way through a step: loaded, pushed by forces, moved, and written back.
import { accelerationAt } from '../../shared/force-field.js';
import { dragFactor } from '../../shared/resistance.js';
import { cos, sin } from '../../shared/trig.js';
import { FRAME_SIZE, ORIGIN, writeRotation } from '../collision/frame.js';
import { withRoom } from '../collision/manifold.js';
import { transform } from '../matrix3.js';
import { Quaternion, readQuaternion, writeQuaternion } from '../quaternion.js';
import { ASLEEP, BODY_SIZE, MODE, POSITION, PREVIOUS, ROTATION, VELOCITY } from '../state.js';
import { MAX_TURN } from '../tuning.js';
import { Vector3, readVector, writeVector } from '../vector3.js';
import { INVERSE_MASS, MASS_SIZE, MOVING_SIZE, type Scratch, TRAVEL, lengthAt } from './workspace.js';

// An awake body in `drives`: what a substep adds to its velocity and spin, and what share of each it keeps.
const BODY = 0;
const GAIN = 1;
const KEEP = 7;
const MOST = 9;
const DRIVE_SIZE = 11;

export function loadBodies({ state, motion, frames, moving, masses }: Scratch): void {
  state.blueprints.forEach(({ center, inverseMass, inverseInertia: local }, body) => {
    const at = body * BODY_SIZE;
    const frame = body * FRAME_SIZE;
    const mass = body * MASS_SIZE;
    const q = at + ROTATION;
    for (let i = 0; i < PREVIOUS; i++) motion[at + PREVIOUS + i] = motion[at + i];
    for (let i = 0; i < 6; i++) moving[body * MOVING_SIZE + i] = motion[at + VELOCITY + i];
    writeRotation(frames, frame, motion[q], motion[q + 1], motion[q + 2], motion[q + 3]);
    masses[mass + INVERSE_MASS] = inverseMass;

    for (let row = 0; row < 3; row++) {
      const x = frames[frame + 3 * row];
      const y = frames[frame + 3 * row + 1];
      const z = frames[frame + 3 * row + 2];
      frames[frame + ORIGIN + row] = motion[at + POSITION + row] - (x * center.x + y * center.y + z * center.z);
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

export function loadForces(scratch: Scratch): void {
  const { state, motion, masses, h, dt } = scratch;
  const gravity = state.forces.reduce((sum, force) => sum.add(force), Vector3.zero);
  const drives = (scratch.drives = withRoom(scratch.drives, state.ids.length * DRIVE_SIZE));
  let drive = 0;
  state.blueprints.forEach(({ settings, inverseMass, swing }, body) => {
    const at = body * BODY_SIZE;
    if (motion[at + MODE] === ASLEEP) return;
    drives[drive + BODY] = body;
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
      writeVector(drives, drive + GAIN, acceleration.scaleBy(h));
      writeVector(drives, drive + GAIN + 3, transform(masses, settings.torque, body * MASS_SIZE).scaleBy(h));
      drives[drive + KEEP] = dragFactor(state.resistance.linear + settings.linearDrag, h);
      drives[drive + KEEP + 1] = dragFactor(state.resistance.angular + settings.angularDrag, h);
      drives[drive + MOST] = settings.terminalVelocity;
      drives[drive + MOST + 1] = settings.fixedRotation ? 0 : swing ? MAX_TURN / dt : Infinity;
    } else {
      drives.fill(0, drive + GAIN, drive + KEEP).fill(1, drive + KEEP, drive + MOST);
      drives.fill(Infinity, drive + MOST, drive + DRIVE_SIZE);
    }
    drive += DRIVE_SIZE;
  });
  scratch.drivesLength = drive;
}

export function integrateVelocities({ drives, drivesLength, moving }: Scratch): void {
  for (let drive = 0; drive < drivesLength; drive += DRIVE_SIZE) {
    // The velocity, and then the spin.
    for (let part = 0; part < 2; part++) {
      const at = (drives[drive + BODY] | 0) * MOVING_SIZE + 3 * part;
      const gain = drive + GAIN + 3 * part;
      const keep = drives[drive + KEEP + part];
      const most = drives[drive + MOST + part];
      const x = moving[at] * keep + drives[gain];
      const y = moving[at + 1] * keep + drives[gain + 1];
      const z = moving[at + 2] * keep + drives[gain + 2];
      const squared = x * x + y * y + z * z;
      const scale = squared > most * most ? most / Math.sqrt(squared) : 1;
      moving[at] = x * scale;
      moving[at + 1] = y * scale;
      moving[at + 2] = z * scale;
    }
  }
}

export function integratePositions({ drives, drivesLength, moving, h }: Scratch): void {
  for (let drive = 0; drive < drivesLength; drive += DRIVE_SIZE) {
    const at = (drives[drive + BODY] | 0) * MOVING_SIZE;
    for (let i = at; i < at + 6; i++) moving[i + TRAVEL] += moving[i] * h;
  }
}

/** A body's rotation, with the turn that it has made so far in this step. */
export function rotationNow({ motion, moving }: Scratch, body: number): Quaternion {
  const turn = body * MOVING_SIZE + TRAVEL + 3;
  const angle = lengthAt(moving, turn);
  const scale = angle && sin(angle / 2) / angle;
  const change = Quaternion(moving[turn] * scale, moving[turn + 1] * scale, moving[turn + 2] * scale, cos(angle / 2));
  return change.multiply(readQuaternion(motion, body * BODY_SIZE + ROTATION));
}

export function finishBodies(scratch: Scratch): void {
  const { drives, drivesLength, moving, motion } = scratch;
  for (let drive = 0; drive < drivesLength; drive += DRIVE_SIZE) {
    const body = drives[drive + BODY] | 0;
    const at = body * BODY_SIZE;
    for (let i = 0; i < 3; i++) motion[at + POSITION + i] += moving[body * MOVING_SIZE + TRAVEL + i];
    for (let i = 0; i < 6; i++) motion[at + VELOCITY + i] = moving[body * MOVING_SIZE + i];
    writeQuaternion(motion, at + ROTATION, rotationNow(scratch, body).normalise());
  }
}
