// The members of `Easing`. Each takes progress from 0 to 1, and gives exactly 0 at the start and 1 at the end.
import * as ExactMath from '../math/exact/index.js';
import { TAU } from '../math/scalar.js';

/** Reshapes progress, which runs from 0 to 1. In between, the result may overshoot. */
export type Easing = (progress: number) => number;

// Each family is one curve that starts slowly. Its other two members mirror that curve.
const out = (curve: Easing, t: number) => 1 - curve(1 - t);
const inOut = (curve: Easing, t: number) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2);

/** A steady pace. */
export const linear: Easing = (t) => t;

/** Speeds up along a sine wave, the gentlest curve. */
export const sineIn: Easing = (t) => 1 - ExactMath.sin(((1 - t) * Math.PI) / 2);
/** Slows down along a sine wave, the gentlest curve. */
export const sineOut: Easing = (t) => out(sineIn, t);
/** Speeds up, then slows down, along a sine wave, the gentlest curve. */
export const sineInOut: Easing = (t) => inOut(sineIn, t);

/** Speeds up along a square. */
export const quadIn: Easing = (t) => t * t;
/** Slows down along a square. */
export const quadOut: Easing = (t) => out(quadIn, t);
/** Speeds up, then slows down, along a square. */
export const quadInOut: Easing = (t) => inOut(quadIn, t);

/** Speeds up along a cube. */
export const cubicIn: Easing = (t) => t * t * t;
/** Slows down along a cube. */
export const cubicOut: Easing = (t) => out(cubicIn, t);
/** Speeds up, then slows down, along a cube. */
export const cubicInOut: Easing = (t) => inOut(cubicIn, t);

/** Speeds up exponentially, the sharpest curve. */
export const expoIn: Easing = (t) => (ExactMath.pow(2, 10 * t) - 1) / 1023;
/** Slows down exponentially, the sharpest curve. */
export const expoOut: Easing = (t) => out(expoIn, t);
/** Speeds up, then slows down, exponentially, the sharpest curve. */
export const expoInOut: Easing = (t) => inOut(expoIn, t);

/** Pulls back by a tenth before it sets off. */
export const backIn: Easing = (t) => t * t * (t + 1.70158 * (t - 1));
/** Overshoots by a tenth, then settles. */
export const backOut: Easing = (t) => out(backIn, t);
/** Pulls back, then overshoots. */
export const backInOut: Easing = (t) => inOut(backIn, t);

/** Winds up like a spring. */
export const elasticIn: Easing = (t) => expoIn(t) * ExactMath.cos((1 - t) * TAU * 3);
/** Wobbles to rest like a spring. */
export const elasticOut: Easing = (t) => out(elasticIn, t);
/** Winds up, then wobbles to rest. */
export const elasticInOut: Easing = (t) => inOut(elasticIn, t);

/** Bounces higher and higher. */
export const bounceIn: Easing = (t) => out(bounceOut, t);
/** Falls, then bounces three times, each a quarter as high as the last. */
export const bounceOut: Easing = (t) => {
  // In units of the first fall, the bounces last 1, 1/2 and 1/4. Each is a parabola between two landings.
  const time = t * 2.75;
  const [from, to] = time < 1 ? [-1, 1] : time < 2 ? [1, 2] : time < 2.5 ? [2, 2.5] : [2.5, 2.75];
  return 1 + (time - from) * (time - to);
};
/** Bounces at both ends. */
export const bounceInOut: Easing = (t) => inOut(bounceIn, t);
