import { defineEvent, type Gestures, type Timer } from 'game-canvas';
import type { Component } from 'game-canvas/ui';
import type { Flights } from './animation.js';
import type { Round } from './round.js';
import type { DrawCount, Move, Spot } from './rules.js';

export interface Settings {
  /** For the next deal. */
  readonly drawCount: DrawCount;
  readonly hasSound: boolean;
}

export interface Model {
  readonly round: Round;
  readonly settings: Settings;
  readonly wins: number;
  /** The seconds of the quickest win. */
  readonly best: number | undefined;
  /** The last day whose deal was won. */
  readonly wonDay: string | undefined;
  /** The page's `seed`, if it gave one, and the number that it rolls first. */
  readonly today: { readonly day: string; readonly seed: number } | undefined;
  /** The running time of the last move. There is no clock on the screen, so nothing changes while the player thinks. */
  readonly movedAt: number;

  /** Empty until the save has been read. */
  readonly flights: Flights;
  readonly gestures: Gestures<Spot>;
  /** Where the keyboard points, while that is in use, and what it has picked up. */
  readonly cursor: Spot | undefined;
  readonly held: Spot | undefined;
  /** `null` when a hint was asked for and there is none. */
  readonly hint: Move | null | undefined;
  /** A card that shakes, because it has nowhere to go. */
  readonly refusal: { readonly spot: Spot; readonly timer: Timer } | undefined;
  /** Paces the moves that finish a game, and then delays the result. */
  readonly timer: Timer;
  /** What a screen reader says. */
  readonly news: string;
  readonly dialog: 'menu' | 'won' | undefined;
  readonly ui: Component<Model>;
}

export const Undo = defineEvent('Undo');
export const Hint = defineEvent('Hint');
export const Deal = defineEvent('Deal', (which: 'new' | 'daily' | 'again') => ({ which }));
export const Show = defineEvent('Show', (dialog: Model['dialog']) => ({ dialog }));
export const Change = defineEvent('Change', (changes: Partial<Settings>) => ({ changes }));
