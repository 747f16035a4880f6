// The whole program of the 2D physics worker.
import { JointSolver } from '../../2d/solver/joint-solver.js';
import { JOINT_SOLVER } from '../../2d/state.js';
import { adapter2d } from '../../2d/worker-adapter.js';
import { serve } from './serve.js';

// The rules hold the joint solver under a symbol, which a message drops.
serve(adapter2d, (state) =>
  state.rules[JOINT_SOLVER] ? state : { ...state, rules: { ...state.rules, [JOINT_SOLVER]: JointSolver } },
);
