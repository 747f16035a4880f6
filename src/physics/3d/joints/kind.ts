import type { JointRecord } from '../joint.js';
import type { Quaternion } from '../quaternion.js';
import { Vector3 } from '../vector3.js';

/** An equal row holds its error at 0, a limit keeps it from going below, and a motor drives its speed. */
export type Role = 'equal' | 'limit' | 'motor';

/** A joint as its bodies stand in one substep, and the means to add its rows. */
export interface JointRows {
  readonly rotationA: Quaternion;
  readonly rotationB: Quaternion;
  /** From the anchor of A to that of B. */
  readonly apart: Vector3;
  along(role: Role, direction: Vector3, error: number): void;
  about(role: Role, axis: Vector3, error: number): void;
}

/** Adds the rows of one kind of joint. Those along a direction come first. */
export type Constrain = (rows: JointRows, joint: JointRecord) => void;

export const WORLD_AXES = [Vector3.unitX, Vector3.unitY, Vector3.unitZ];
