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
