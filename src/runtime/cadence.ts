import { hasFocus } from '../platform/listen.js';
import type { Resolution } from '../platform/resolution.js';
import { hasTurn } from '../platform/turns.js';
import { owe, pacer } from './pacer.js';

/** Turns the time of one of the page's animation frames into the steps, in seconds, that a game takes in it. */
export type Cadence = (now: number) => number[];

/** Joins a game's own limit to its turns among the page's games. Make a new one after a pause. */
export function cadence(stage: HTMLElement, resolution: Resolution, frameRateLimit: number): Cadence {
  const pace = pacer(frameRateLimit);
  const isFavoured = () => hasFocus(stage) || stage.matches(':hover');
  const owed: number[] = [];
  let mayRun = false;
  resolution.restart();
  return (now) => {
    const delta = pace(now);
    if (delta !== undefined) owe(owed, delta);
    resolution.watch(now, frameRateLimit > 0 ? 1000 / frameRateLimit : 0);
    // A turn is kept for a frame that the game's own limit allows.
    if (hasTurn(now, isFavoured)) mayRun = true;
    if (!mayRun || owed.length === 0) return [];
    mayRun = false;
    return owed.splice(0);
  };
}
