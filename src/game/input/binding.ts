import type { GlobalEvent } from '../../core/event.js';
import type { InputState } from './input-state.js';

/** Something that the player can do. Make one with `Bind`; a string stands for the key with that code. */
export interface Binding {
  /** How many things must be held together. Of two bindings that fit an event, the larger wins. */
  readonly size: number;
  /** How strongly it is held, from 0 to 1. */
  value(input: InputState): number;
  /** Whether this event is the one that starts it. */
  startsWith(event: GlobalEvent, input: InputState): boolean;
}

export const toBinding = (binding: Binding | string): Binding =>
  typeof binding === 'string'
    ? {
        size: 1,
        // A tap that is over within the frame still counts for that frame.
        value: (input) => +(input.keys.includes(binding) || input.pressedKeys.includes(binding)),
        startsWith: (event) => event.type === 'KeyDown' && event.code === binding,
      }
    : binding;
