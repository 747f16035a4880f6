import { checkAll, describe, finite, limit, notNegative, positive, refuse } from './check.js';
import { FILTER_CHECKS, type GroupFilter } from './filter.js';
import { MATERIAL_CHECKS, type PhysicsMaterial } from './material.js';

/** A dynamic body is moved by forces, a kinematic one only by its velocity, and a static one not at all. */
export type BodyType = 'dynamic' | 'static' | 'kinematic';

/** The lasting properties that a collider has in 2D and in 3D. */
export interface CommonBodyOptions extends PhysicsMaterial, GroupFilter {
  /** Dynamic by default, but static for a 3D plane. */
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
  /** `false` keeps the body, and whatever touches it, awake. */
  readonly canSleep?: boolean;
  /** Anything of the game's own, such as hit points. It must be plain data if the world is saved or sent to a worker. */
  readonly data?: unknown;
}

const CHECKS = {
  mass: positive,
  gravityScale: finite,
  linearDrag: notNegative,
  angularDrag: notNegative,
  terminalVelocity: limit,
};

/** How an error names a collider. */
export const nameOf = (tag: unknown): string => `Collider ${describe(tag)}`;

export function checkBodyOptions(owner: string, options: CommonBodyOptions): void {
  for (const checks of [CHECKS, MATERIAL_CHECKS, FILTER_CHECKS]) checkAll(owner, options, checks);
  const { type = 'dynamic' } = options;
  if (!['dynamic', 'static', 'kinematic'].includes(type)) {
    refuse(owner, `type is ${describe(type)}. Use "dynamic", "static" or "kinematic".`);
  }
}
