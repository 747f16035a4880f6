// The solver's constants. Lengths are in metres, and are scaled by the world's `unitsPerMetre`.

/** The gap that counts as touching. */
export const SLOP = 0.005;
/** The sideways overlap under which two corners slide past each other. */
export const GRAZE = 0.015;
/** The gap within which shapes at rest get a speculative contact. */
export const SPECULATIVE_DISTANCE = 0.02;
/** The spare room in a part's box. A small body gets less. */
export const BOX_MARGIN = 0.05;
/** The gap at which a ray or a sweep has arrived. */
export const PRECISION = 1e-8;
/** Metres a second: the fastest that overlapping bodies are pushed apart. */
export const MAX_PUSH = 3;
/** Metres a second: slower sliding than this meets static friction. */
export const STICKING_SPEED = 0.05;
/** Metres a second, and seconds: an island this slow for this long sleeps. */
export const SLEEP_SPEED = 0.05;
export const SLEEP_TIME = 0.5;
/** Radians: the most that a body turns in a substep. */
export const MAX_TURN = 0.75;
/** The stiffest spring that the solver can follow, as a share of the substep rate. Stiff joints use it. */
export const MAX_RATE = 0.25;
/**
 * The frequency of a contact between dynamic bodies, as a share of that against the ground. One pass cannot carry a
 * load through a pile as fast as stiffer springs ask, and the pile then rings.
 */
export const PILE_SOFTNESS = 0.6;
/** The damping ratio of a stiff joint. */
export const JOINT_DAMPING = 2;
/** The cosine of the widest angle from which a one-way platform is solid. */
export const ONE_WAY_COSINE = 0.5;
/** The slope between two edges under which they count as square to each other. */
export const SQUARE = 0.05;
/** A gap that no body closes in a step. */
export const OUT_OF_REACH = 1e9;
