import type { Vector2, XY } from '../../../math/vector2.js';
import type { Range } from '../../shared/joint-settings.js';
import type { JointKind, JointSettings } from '../joint.js';
import type { JointSolver } from '../solver/joint-solver.js';
import type { JointRecord } from '../state.js';

/** A joint as it is being added to a world. */
export interface Placement {
  readonly anchorA: Vector2;
  readonly anchorB: Vector2;
  /** `b.rotation - ratio × a.rotation`. */
  readonly angle: number;
}

/** All that sets one kind of joint apart. */
export interface JointDefinition {
  /** The `kind` that a game sees, if it is not the joint's own name. */
  readonly family?: JointKind;
  readonly defaults?: JointSettings;
  /** Whether its anchors are by default the two centres, and not one point. */
  readonly isApart?: boolean;
  /** Its axis, if none is given. */
  readonly direction?: XY;
  /** Refuses settings that it cannot work with. */
  check?(owner: string, settings: JointSettings): void;
  /** The limits that it takes from how the bodies stand, if it is given none. */
  limits?(placement: Placement, settings: JointSettings): Range;
  /** Adds its constraints for one step. Its impulses start at `slot`. */
  constrain(solver: JointSolver, joint: JointRecord, slot: number): void;
}
