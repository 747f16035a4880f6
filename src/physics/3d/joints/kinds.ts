import { distance } from './distance.js';
import { hinge } from './hinge.js';
import { pivot } from './pivot.js';
import { weld } from './weld.js';

/** Every kind of joint, by name. */
export const JOINT_KINDS = { Pivot: pivot, Distance: distance, Hinge: hinge, Weld: weld };
