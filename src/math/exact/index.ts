// JavaScript leaves the last bits of these functions to each engine. Here they are made of the operations that it
// defines exactly. Replays depend on every bit, so test/math/exact-determinism.test.js pins them.
export { exp, expm1 } from './exponential.js';
export { acosh, asinh, atanh, cosh, sinh, tanh } from './hyperbolic.js';
export { acos, asin, atan, atan2 } from './inverse-trigonometric.js';
export { log, log10, log1p, log2, pow } from './logarithmic.js';
export { cbrt, hypot } from './roots.js';
export { cos, sin, tan } from './trigonometric.js';
