import { Flag, type FlagValues, type Point } from 'game-canvas';
import type { Component } from 'game-canvas/ui';
import { menuOf } from './menus.js';
import { newRound, type Round } from './round.js';

export const flags = { speed: Flag.number(1, { min: 0.25, max: 4 }) };
export type Flags = FlagValues<typeof flags>;

export interface Options {
  readonly pace: 'Slow' | 'Fair' | 'Fast';
  /** Its volume, from 0 to 1. */
  readonly music: number;
}

export interface Model {
  /** That of the current scene. */
  readonly menu: Component<Model>;
  readonly options: Options;
  readonly showsOptions: boolean;
  /** How much of the sound has loaded, from 0 to 1. */
  readonly loaded: number;
  readonly round: Round;
  readonly best: number;
  /** Whether the last round beat the best score. */
  readonly isRecord: boolean;
  /** Where the swipe in progress began, or last turned. */
  readonly swipeFrom?: Point;
}

export const initialModel: Model = {
  menu: menuOf('title'),
  options: { pace: 'Fair', music: 0.5 },
  showsOptions: false,
  loaded: 0,
  round: newRound,
  best: 0,
  isRecord: false,
};
