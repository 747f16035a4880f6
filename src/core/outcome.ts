import type { AnyEvent } from './event.js';

/** A state together with the events emitted on the way to it, or the error that stopped it. */
class OutcomeClass<State, Event extends AnyEvent = AnyEvent> {
  readonly #state: State;
  readonly #failure: { readonly error: unknown } | undefined;

  constructor(
    state: State,
    readonly events: readonly Event[],
    failure?: { readonly error: unknown },
  ) {
    this.#state = state;
    this.#failure = failure;
  }

  /** Throws the error of a failed outcome. */
  get state(): State {
    if (this.#failure) throw this.#failure.error;
    return this.#state;
  }

  get isError(): boolean {
    return !!this.#failure;
  }

  addGlobalEvents<Added extends AnyEvent[]>(...events: Added): Outcome<State, Event | Added[number]> {
    return new OutcomeClass<State, Event | Added[number]>(this.#state, [...this.events, ...events], this.#failure);
  }

  /** Changes the state and keeps the events. If `change` throws, the outcome fails. */
  map<Next>(change: (state: State) => Next): Outcome<Next, Event> {
    return this.flatMap((state) => of(change(state)));
  }

  /** Goes on to another outcome, whose events follow these. If `next` throws, the outcome fails. */
  flatMap<Next, Added extends AnyEvent = never>(
    next: (state: State) => Outcome<Next, Added>,
  ): Outcome<Next, Event | Added> {
    try {
      const { state, events } = next(this.state);
      return new OutcomeClass<Next, Event | Added>(state, [...this.events, ...events]);
    } catch (error) {
      return raiseError(error);
    }
  }

  /** Pairs two states and joins their events. */
  combine<Other, Added extends AnyEvent>(other: Outcome<Other, Added>): Outcome<[State, Other], Event | Added> {
    return this.flatMap((state) => other.map((second): [State, Other] => [state, second]));
  }

  /** Replaces a failed outcome with what `recover` returns. */
  handleError<Next = State, Added extends AnyEvent = never>(
    recover: (error: unknown) => Next | Outcome<Next, Added>,
  ): Outcome<State | Next, Event | Added> {
    const failure = this.#failure;
    return failure ? attempt(() => recover(failure.error)) : this;
  }
}

export type Outcome<State, Event extends AnyEvent = AnyEvent> = OutcomeClass<State, Event>;

/** What a game function may return: a bare value, or an outcome that carries events too. */
export type OrOutcome<State> = State | Outcome<State>;

declare const uninhabited: unique symbol;

/**
 * No value has this type. The compiler reads an update function before it knows the state's type, and would widen
 * `{ ...model, screen: 'over' }` to a string unless it saw that literals may be wanted.
 */
export interface KeepLiterals {
  readonly [uninhabited]: never;
  readonly [key: string]: '' | 0 | boolean | KeepLiterals;
}

/** What an update function returns: the next state, or an outcome of it. */
export type Updated<State> = OrOutcome<NoInfer<State>> | KeepLiterals;

// Two signatures, so that `Outcome.of<Model>(state, events)` need not name the events' type as well.
function of<State>(state: State): Outcome<State, never>;
function of<State, Event extends AnyEvent = AnyEvent>(state: State, events?: readonly Event[]): Outcome<State, Event>;
function of(state: unknown, events: readonly AnyEvent[] = []) {
  return new OutcomeClass(state, events);
}

const raiseError = (error: unknown): Outcome<never, never> => new OutcomeClass(undefined as never, [], { error });

const from = <State, Event extends AnyEvent = never>(value: State | Outcome<State, Event>): Outcome<State, Event> =>
  value instanceof OutcomeClass ? value : of(value);

const attempt = <State, Event extends AnyEvent = never>(
  compute: () => State | Outcome<State, Event>,
): Outcome<State, Event> => of(0).flatMap(() => from(compute()));

/** A state with the events emitted on the way to it, or the error that stopped it. */
export const Outcome = {
  /** An outcome of a state, and optionally of events. */
  of,
  /** Wraps a bare value, and leaves an outcome as it is. */
  from,
  /** A failed outcome. Returned from a game function unhandled, it stops the game. */
  raiseError,
  /** Runs a function, and turns what it throws into a failed outcome. */
  attempt,
  /** Gathers states and events in order. The first failure fails the whole. */
  sequence: <State, Event extends AnyEvent>(outcomes: readonly Outcome<State, Event>[]): Outcome<State[], Event> =>
    attempt(() =>
      of(
        outcomes.map((outcome) => outcome.state),
        outcomes.flatMap((outcome) => outcome.events),
      ),
    ),
};

/** The state of what a game function returned, with its events added to `emitted`. A bare value costs nothing. */
export function unwrap<State>(value: OrOutcome<State> | KeepLiterals, emitted: AnyEvent[]): State {
  if (!(value instanceof OutcomeClass)) return value as State;
  for (const event of value.events) emitted.push(event);
  return value.state;
}
