// The whole program of the 2D physics worker.
import { Joints } from '../../physics/2d/solver/joint-solver.js';
import { JOINT_SOLVER, type State } from '../../physics/2d/state.js';
import { dialect2d } from '../../physics/2d/worker-adapter.js';
import { serve } from './serve.js';

// The rules hold the joint solver under a symbol, which a message drops.
serve(dialect2d, (state: State) =>
  state.rules[JOINT_SOLVER] ? state : { ...state, rules: { ...state.rules, [JOINT_SOLVER]: Joints } },
);
