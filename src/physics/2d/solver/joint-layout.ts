// Where each number lies in the constraints of joints.

// The whole numbers of a constraint.
export const LINK_A = 0;
export const LINK_B = 1;
/** Where its impulse is kept between steps. */
export const SLOT = 2;
/** For an axis constraint, one of the measures below. */
export const MEASURE = 3;
export const LINK_SIZE = 4;

// What an axis constraint measures.
export const DISTANCE = 0;
/** The anchor of B, along or across the axis in A. */
export const ALONG = 1;
export const ACROSS = 2;
/** The length of a pulley's rope. */
export const ROPE = 3;
export const TWIST = 4;

// The numbers with which every constraint begins.
/** The anchors, in their bodies' own frames. */
export const LOCAL_A = 0;
export const LOCAL_B = 2;
export const BIAS_RATE = 4;
/** For a spring, the speed that it yields to a unit impulse. For a stiff joint it is 0. */
export const COMPLIANCE = 5;
export const MAX_IMPULSE = 6;
/** The impulse of this substep, and how far it is from holding. A point constraint has an x and a y of each. */
export const HELD = 7;
export const ERROR = 9;

// The rest of a point constraint.
export const ARM_A = 11;
export const ARM_B = 13;
/** As xx, xy and yy. */
export const POINT_MASS = 15;
export const POINT_SIZE = 18;

// The rest of an axis constraint.
/** The way in which the nearer limit pushes: 1, -1, or 0 for both. */
export const SIDE = 8;
export const RATIO = 10;
/** The axis in A's frame, or the two fixed points of a pulley. */
export const GUIDE = 11;
export const MIN = 15;
export const MAX = 16;
/** The speed that a motor drives it at, or NaN. */
export const RATE = 17;
/** The Jacobian: x, y and lever for each body. */
export const JACOBIAN_A = 18;
export const JACOBIAN_B = 21;
export const AXIS_MASS = 24;
export const AXIS_SIZE = 25;

/** A body in `poses`: x, y, cos and sin, as it has moved so far. */
export const POSE_SIZE = 4;
