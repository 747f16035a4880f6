// Lengths are in metres, and are multiplied by the world's `unitsPerMetre`.

/** Shapes this near each other are touching. */
export const SLOP = 0.005;
/** Shapes this near get contact points even at rest, so that the solver sees them before they meet. */
export const SPECULATIVE_DISTANCE = 0.02;
/** A pair's points are used again until its shapes have moved this far against each other. */
export const REUSE_DISTANCE = 0.002;

/** Contacts are springs of this many cycles a second, and twice that against what cannot move. */
export const CONTACT_HERTZ = 40;
export const CONTACT_DAMPING = 10;
export const JOINT_HERTZ = 60;
export const JOINT_DAMPING = 2;

/** Metres a second: the fastest that an overlap is undone. */
export const MAX_PUSH = 3;
/** Metres a second: slower impacts do not bounce. */
export const BOUNCE_SPEED = 1;
/** Metres a second: slower sliding has static friction. */
export const STICKING_SPEED = 0.1;
/** Radians a step. Contacts are found once a step, and a corner that swung farther would miss them. */
export const MAX_TURN = 0.8;

/** An island sleeps when no point of it has moved faster than this many metres a second for this many seconds. */
export const SLEEP_SPEED = 0.05;
export const SLEEP_TIME = 0.5;
