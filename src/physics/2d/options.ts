import type { XY } from '../../math/vector2.js';
import {
  checkAll,
  checkDirection,
  describe,
  finite,
  finiteVector,
  limit,
  notNegative,
  positive,
  refuse,
} from '../shared/check.js';
import { FILTER_CHECKS, type GroupFilter } from '../shared/filter.js';
import { MATERIAL_CHECKS, type PhysicsMaterial } from '../shared/material.js';

/** What makes a shape a fluid. */
export interface Fluid {
  /** Mass for each square metre. Bodies that are less dense float. 2 by default. */
  readonly density?: number;
  /** How quickly a submerged body as dense as the fluid takes on its speed, as a rate a second. 2 by default. */
  readonly drag?: number;
  /** The velocity of the current. */
  readonly flow?: XY;
}

/** What a collider gives all its shapes, and what one shape may have of its own. */
export interface ShapeOptions extends PhysicsMaterial, GroupFilter {
  /** Reports what overlaps it, and stops nothing. */
  readonly sensor?: boolean;
  /** How far beyond its outline a sensor reaches. */
  readonly margin?: number;
  /** Buoys up and slows what is in it. */
  readonly fluid?: Fluid;
  /** Solid from one side only: the direction in which that side faces, or `true` for up. It turns with the body. */
  readonly oneWay?: boolean | XY;
  /** Makes a conveyor, whose surface runs clockwise at this speed. */
  readonly surfaceSpeed?: number;
}

/** A dynamic body is moved by forces, a kinematic one only by its velocity, and a static one not at all. */
export type BodyType = 'dynamic' | 'static' | 'kinematic';

/** The lasting properties of a collider. */
export interface BodyOptions extends ShapeOptions {
  readonly type?: BodyType;
  /** Replaces the mass that `density` would give. */
  readonly mass?: number;
  readonly fixedRotation?: boolean;
  /** Multiplies the world's forces. Force fields are not scaled. */
  readonly gravityScale?: number;
  /** A rate a second, added to the world's `Resistance`. */
  readonly linearDrag?: number;
  readonly angularDrag?: number;
  /** The greatest speed. */
  readonly terminalVelocity?: number;
  /** A force at the centre, which acts until it is changed. */
  readonly force?: XY;
  /** A clockwise torque, which acts until it is changed. */
  readonly torque?: number;
  /** `false` keeps the body, and whatever touches it, awake. */
  readonly canSleep?: boolean;
}

/** The properties of a collider, and how it starts. */
export interface ColliderOptions extends BodyOptions {
  /** Radians clockwise about the centre. */
  readonly rotation?: number;
  readonly velocity?: XY;
  readonly angularVelocity?: number;
}

const CHECKS = {
  mass: positive,
  margin: notNegative,
  surfaceSpeed: finite,
  gravityScale: finite,
  linearDrag: notNegative,
  angularDrag: notNegative,
  terminalVelocity: limit,
  torque: finite,
};

/** @internal */
export function checkOptions(owner: string, options: BodyOptions): void {
  for (const checks of [CHECKS, MATERIAL_CHECKS, FILTER_CHECKS]) checkAll(owner, options, checks);
  const { type = 'dynamic', force, fluid, oneWay } = options;
  if (!['dynamic', 'static', 'kinematic'].includes(type)) {
    refuse(owner, `type is ${describe(type)}. Use "dynamic", "static" or "kinematic".`);
  }
  if (force) finiteVector(owner, 'force', force);
  if (oneWay && oneWay !== true) checkDirection(owner, 'oneWay', oneWay);
  if (fluid) checkAll(owner, fluid, { density: notNegative, drag: notNegative });
  if (fluid?.flow) finiteVector(owner, 'flow', fluid.flow);
}
