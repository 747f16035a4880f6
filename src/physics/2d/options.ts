import type { XY } from '../../math/vector2.js';
import { checkBodyOptions, type CommonBodyOptions } from '../shared/body-options.js';
import { checkAll, checkDirection, finite, finiteVector, notNegative } from '../shared/check.js';
import type { GroupFilter } from '../shared/filter.js';
import type { PhysicsMaterial } from '../shared/material.js';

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

/** The lasting properties of a collider. */
export interface BodyOptions extends ShapeOptions, CommonBodyOptions {
  /** A force at the centre, which acts until it is changed. */
  readonly force?: XY;
  /** A clockwise torque, which acts until it is changed. */
  readonly torque?: number;
}

/** The properties of a collider, and how it starts. */
export interface ColliderOptions extends BodyOptions {
  /** Radians clockwise about the centre. */
  readonly rotation?: number;
  readonly velocity?: XY;
  readonly angularVelocity?: number;
}

/** @internal */
export function checkOptions(owner: string, options: BodyOptions): void {
  checkBodyOptions(owner, options);
  checkAll(owner, options, { margin: notNegative, surfaceSpeed: finite, torque: finite });
  const { force, fluid, oneWay } = options;
  if (force) finiteVector(owner, 'force', force);
  if (oneWay && oneWay !== true) checkDirection(owner, 'oneWay', oneWay);
  if (fluid) checkAll(owner, fluid, { density: notNegative, drag: notNegative });
  if (fluid?.flow) finiteVector(owner, 'flow', fluid.flow);
}
