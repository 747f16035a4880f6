import type { RectangleLike } from '../math/rectangle.js';
import type { XY } from '../math/vector2.js';
import type { Material } from './material.js';

/** One picture of an animation. Only `crop` is needed; the rest describes what atlas packers do. */
export interface Frame {
  /** Where the pixels lie in the picture. For a rotated frame, the width and height are as they lie there. */
  readonly crop: RectangleLike;
  /** Seconds. The default is the cycle's `frameDuration`. */
  readonly duration?: number;
  /** The pixels are stored a quarter turn clockwise. */
  readonly rotated?: boolean;
  /** The frame's size before its empty margins were trimmed. */
  readonly size?: { readonly width: number; readonly height: number };
  /** Where the trimmed pixels sit within `size`. */
  readonly offset?: XY;
  /** The point within `size`, in pixels, that sits at the sprite's origin. */
  readonly pivot?: XY;
  /** Replaces the sprite's material, for a frame on another page of an atlas. */
  readonly material?: Material;
}

/** A run of frames, such as a walk. */
export interface Cycle {
  readonly frames: readonly Frame[];
  /** Seconds for each frame that has no duration of its own. The default is 0.1. */
  readonly frameDuration?: number;
  /** The default is `loop`. A ping-pong does not show its end frames twice. */
  readonly mode?: 'loop' | 'once' | 'reverse' | 'ping-pong' | 'ping-pong-reverse';
  /** How many passes to play before resting on the last frame shown. Each way of a ping-pong is one pass. */
  readonly repeat?: number;
}

// Keeps 0.3 s in the fourth frame of 0.1 s, whichever way the sums round.
const TOLERANCE = 1e-9;

const passesOf = ({ mode, repeat }: Cycle) => repeat || (mode === 'once' ? 1 : Infinity);
const bounces = ({ mode, frames }: Cycle) => !!mode?.startsWith('ping-pong') && frames.length > 1;

/** The frame at a step of the endless sequence, which repeats every `periodOf` steps. */
function indexAt(cycle: Cycle, step: number): number {
  const last = cycle.frames.length - 1;
  const index = last - Math.abs(last - (step % periodOf(cycle)));
  return cycle.mode?.endsWith('reverse') ? last - index : index;
}

const periodOf = (cycle: Cycle) => (bounces(cycle) ? 2 * cycle.frames.length - 2 : cycle.frames.length);

const stepsOf = (cycle: Cycle) =>
  bounces(cycle) ? passesOf(cycle) * (cycle.frames.length - 1) + 1 : passesOf(cycle) * cycle.frames.length;

const secondsAt = (cycle: Cycle, step: number) =>
  cycle.frames[indexAt(cycle, step)].duration ?? cycle.frameDuration ?? 0.1;

function secondsOfFirst(cycle: Cycle, steps: number): number {
  let seconds = 0;
  for (let step = 0; step < steps; step++) seconds += secondsAt(cycle, step);
  return seconds;
}

/** Seconds until a cycle comes to rest, or Infinity if it never does. */
export function durationOf(cycle: Cycle): number {
  const steps = stepsOf(cycle);
  const period = periodOf(cycle);
  if (steps === Infinity) return steps;
  return Math.floor(steps / period) * secondsOfFirst(cycle, period) + secondsOfFirst(cycle, steps % period);
}

/** The index of the frame that shows `seconds` into a cycle. */
export function frameIndexAt(cycle: Cycle, seconds: number): number {
  const period = periodOf(cycle);
  const lap = secondsOfFirst(cycle, period);
  if (!(seconds > 0 && lap > 0)) return indexAt(cycle, 0);
  const laps = Math.floor((seconds + TOLERANCE) / lap);
  let left = seconds + TOLERANCE - laps * lap;
  let step = 0;
  while (step < period - 1 && (left -= secondsAt(cycle, step)) >= 0) step++;
  return indexAt(cycle, Math.min(laps * period + step, stepsOf(cycle) - 1)) || 0;
}
