// Where each number lies in the arrays that last for one step.

// A body in `solverBodies`, in one cache line.
export const VX = 0;
export const VY = 1;
export const SPIN = 2;
/** Its travel so far in this step. */
export const DX = 3;
export const DY = 4;
export const TURN = 5;
export const INV_MASS = 6;
export const INV_INERTIA = 7;
export const SOLVER_BODY_SIZE = 8;

// A body in `loads`: what acts on it in each substep.
/** The speed that it gains. */
export const GAIN_X = 0;
export const GAIN_Y = 1;
export const GAIN_SPIN = 2;
/** The share of its speed that drag leaves. */
export const KEEP = 3;
export const KEEP_SPIN = 4;
/** Its top speed. */
export const LIMIT = 5;
/** The velocity and spin that it had in the last substep before any constraint acted. */
export const FREE = 6;
export const LOAD_SIZE = 9;

// A contact. Its points lie on one tangent, along which they would slide alike, so they share one friction row.
export const NX = 0;
export const NY = 1;
/** The coefficient of friction. */
export const GRIP = 2;
/** The speed that a unit impulse at one point gives the other. */
export const COUPLING = 3;
/** The widest gap across which the relax pass slows the bodies. */
export const REACH = 4;
export const SLIDE = 5;
export const FIRST = 11;
export const SECOND = 17;
export const CONTACT_SIZE = 23;

// A row within a contact: friction at `SLIDE`, or a point at `FIRST` or `SECOND`.
export const LEVER_A = 0;
export const LEVER_B = 1;
export const MASS = 2;
/** For friction, the speed of a conveyor. */
export const GAP = 3;
/** The impulse of this substep, and that of the step so far. */
export const IMPULSE = 4;
export const TOTAL = 5;
export const ROW_SIZE = 6;

/** Masking an index with this changes nothing, but proves to the compiler that sums made from it cannot overflow. */
export const SMALL = 0xffffff;
