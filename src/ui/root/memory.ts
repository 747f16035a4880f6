import type { Point } from '../../math/vector2.js';
import type { Caret } from '../view.js';

/** Something held down on a component. */
export interface Press {
  readonly id: string;
  /** A pointer's id, a key's code or a gamepad's button. */
  readonly by: number | string;
  /** Where a pointer came down. */
  readonly from?: Point;
  /** The component's value before the press. */
  readonly start?: unknown;
}

export interface Kept {
  readonly value: unknown;
  /** For a value that belongs to the game: the ticks for which this stands in, while its event is on the way. */
  readonly ticks?: number;
}

/** The state that a UI keeps between events. Components are identified by their paths. */
export interface Memory {
  readonly values: Readonly<Record<string, Kept>>;
  readonly presses: readonly Press[];
  readonly focus?: string;
  /** The last focused control, kept while no control is focusable. */
  readonly parked?: string;
  /** The focus's place among the controls, for its neighbour to take over if it goes. */
  readonly focusIndex: number;
  /** The ring shows unless the player is using a pointer. */
  readonly showsFocus: boolean;
  readonly engaged: boolean;
  readonly caret?: Caret;
  /** Components that took the focus when they appeared, each with the control to return it to. */
  readonly openers: readonly { readonly id: string; readonly before?: string }[];
  /** The ids of windows from back to front, in the order in which they were raised. */
  readonly raised: readonly string[];
  /** A held direction, and the running time at which it next repeats. */
  readonly repeat?: { readonly by: string; readonly at: number };
  /** Whether the last event was the UI's. */
  readonly took: boolean;
}

export const NO_MEMORY: Memory = {
  values: {},
  presses: [],
  focusIndex: 0,
  showsFocus: true,
  engaged: false,
  openers: [],
  raised: [],
  took: false,
};
