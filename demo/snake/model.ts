import { Flag, type FlagValues, type Point } from 'game-canvas';
import { newRound, type Round } from './round.js';

export const flags = { speed: Flag.number(1, { min: 0.25, max: 4 }) };
export type Flags = FlagValues<typeof flags>;

export interface Model {
  /** How much of the sound has loaded, from 0 to 1. */
  readonly loaded: number;
  readonly round: Round;
  readonly best: number;
  /** Whether the last round beat the best score. */
  readonly isRecord: boolean;
  /** Where the swipe in progress began, or last turned. */
  readonly swipeFrom?: Point;
}

export const initialModel: Model = { loaded: 0, round: newRound, best: 0, isRecord: false };
