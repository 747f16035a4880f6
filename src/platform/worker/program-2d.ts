// The whole program of the 2D physics worker.
import { Joints } from '../../physics/solver/joints.js';
import { JOINT_SOLVER, type State } from '../../physics/state.js';
import { dialect2d } from '../../physics/worker/dialect.js';
import { serve } from './serve.js';

// The rules hold the joint solver under a symbol, which a message drops.
serve(dialect2d, (state: State) =>
  state.rules[JOINT_SOLVER] ? state : { ...state, rules: { ...state.rules, [JOINT_SOLVER]: Joints } },
);
