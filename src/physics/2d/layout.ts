// Where each number lies in the flat arrays of a state. A change here needs a migration in serialise.ts.

// A body in `motion`: what a step changes.
export const X = 0;
export const Y = 1;
export const COS = 2;
export const SIN = 3;
export const ANGLE = 4;
export const VELOCITY_X = 5;
export const VELOCITY_Y = 6;
export const ANGULAR_VELOCITY = 7;
export const LAST_X = 8;
export const LAST_Y = 9;
export const LAST_ANGLE = 10;
/** The seconds spent still or, asleep, minus the label of its island. */
export const REST = 11;
export const MOTION_SIZE = 12;

// A body in `traits`: what only an edit changes.
export const TYPE = 0;
export const INVERSE_MASS = 1;
export const INVERSE_INERTIA = 2;
export const GRAVITY_SCALE = 3;
export const LINEAR_DRAG = 4;
export const ANGULAR_DRAG = 5;
export const MAX_SPEED = 6;
/** The acceleration from its own force and torque. */
export const PUSH_X = 7;
export const PUSH_Y = 8;
export const PUSH_SPIN = 9;
/** Of the circle that holds the body, and of the largest that fits in each of its pieces. */
export const OUTER_RADIUS = 10;
export const INNER_RADIUS = 11;
/** How far a radian of turn can move its outline. */
export const SWING = 12;
export const CAN_SLEEP = 13;
export const TRAITS_SIZE = 14;

// The values of `TYPE`.
export const STATIC = 0;
export const KINEMATIC = 1;
export const DYNAMIC = 2;

// A part in `surfaces`. Frictions are kept as square roots, so that mixing is one product.
export const FRICTION = 0;
export const STATIC_FRICTION = 1;
export const RESTITUTION = 2;
export const SURFACE_SIZE = 3;

// A pair in `pairs`.
export const PART_A = 0;
export const PART_B = 1;
export const BODY_A = 2;
export const BODY_B = 3;
export const KIND = 4;
export const PAIR_SIZE = 5;

// The values of `KIND`.
export const PLAIN = 0;
/** A collision that needs more than friction and restitution. */
export const SPECIAL = 1;
export const FLUID = 2;
export const SENSOR = 3;

// A pair in `touches`.
/** Bit 0 is set if it touches, and bit 1 if it did a step ago. */
export const TOUCHING = 0;
/** The impulses of the last substep, for warm starting. */
export const NORMAL_1 = 1;
export const NORMAL_2 = 2;
export const TANGENT = 3;
export const ROLLING = 4;
/** The impulses of the whole step. */
export const TOTAL_1 = 5;
export const TOTAL_2 = 6;
export const TOTAL_TANGENT = 7;
export const TOUCH_SIZE = 8;

/** A part in `boxes`: left, top, right and bottom. */
export const BOX_SIZE = 4;

// A joint in `jointImpulses`: the impulses of the last substep.
/** Along and across its axis, or along x and y. */
export const LINEAR_1 = 0;
export const LINEAR_2 = 1;
export const ANGULAR = 2;
/** That of a motor or a spring along its axis. */
export const DRIVE = 3;
export const JOINT_SIZE = 4;

/** In a joint's `frame`, after its two anchors and its axis. */
export const REST_ANGLE = 6;
