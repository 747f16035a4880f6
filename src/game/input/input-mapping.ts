import type { AnyEvent, GlobalEvent } from '../../core/event.js';
import { Vector2 } from '../../math/vector2.js';
import { toBinding, type Binding } from './binding.js';
import type { InputState } from './input-state.js';

type Bindings<Action extends string> = Readonly<Record<Action, readonly (Binding | string)[]>>;

/** Turns what the player does into the game's own actions. */
class InputMappingClass<Action extends string> {
  readonly #entries: readonly (readonly [Action, Binding])[];

  constructor(readonly bindings: Bindings<Action>) {
    this.#entries = (Object.keys(bindings) as Action[])
      .flatMap((action) => bindings[action].map((binding) => [action, toBinding(binding)] as const))
      .sort(([, a], [, b]) => b.size - a.size);
  }

  /** The action that an event starts, if any. A combination wins over its parts, and else the first listed. */
  actionOf(event: AnyEvent, input: InputState): Action | undefined {
    return this.#entries.find(([, binding]) => binding.startsWith(event as GlobalEvent, input))?.[0];
  }

  /** How strongly an action is held: 0 or 1 for keys and buttons, and anything between for sticks and triggers. */
  value(input: InputState, action: Action): number {
    let most = 0;
    for (const [name, binding] of this.#entries) if (name === action) most = Math.max(most, binding.value(input));
    return most;
  }

  /** Whether an action is held, by over half if it is on a stick or a trigger. */
  isDown(input: InputState, action: Action): boolean {
    return this.value(input, action) > 0.5;
  }

  /** From -1 to 1. */
  axis(input: InputState, negative: Action, positive: Action): number {
    return this.value(input, positive) - this.value(input, negative);
  }

  /** A direction of length 1 at most, so that going diagonally is no faster. */
  direction(input: InputState, left: Action, right: Action, up: Action, down: Action): Vector2 {
    const direction = Vector2(this.axis(input, left, right), this.axis(input, up, down));
    return direction.length > 1 ? direction.normalise() : direction;
  }

  /** Replaces an action's bindings, for a player who wants other keys. */
  withBindings(action: Action, bindings: readonly (Binding | string)[]): InputMapping<Action> {
    return new InputMappingClass<Action>({ ...this.bindings, [action]: bindings });
  }
}

export type InputMapping<Action extends string> = InputMappingClass<Action>;

/** Makes a mapping from each action's bindings: `InputMapping({ jump: ['Space', Bind.button('A')] })`. */
/* @__NO_SIDE_EFFECTS__ */
export const InputMapping = <Action extends string>(bindings: Bindings<Action>): InputMapping<Action> =>
  new InputMappingClass(bindings);
