/** Any event or command: a plain object told apart by `type`. */
export interface AnyEvent {
  readonly type: string;
}

/**
 * The events that every game may receive, by type. Each part of the engine adds its own by declaration merging,
 * so that no file lists them all.
 */
export interface GlobalEventMap {
  /** Comes last in every frame. Movement belongs here. */
  FrameTick: { readonly type: 'FrameTick' };
}

/** One of the engine's own events. */
export type GlobalEvent = GlobalEventMap[keyof GlobalEventMap];

/** A function that makes events of one type. Listed in a game's `events`, it adds that type to what the game receives. */
export type EventMaker<Event extends AnyEvent = AnyEvent> = (...args: never[]) => Event;

/**
 * Declares one of the game's own events.
 *
 * ```ts
 * const Scored = defineEvent('Scored', (points: number) => ({ points }));
 * ```
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineEvent<Type extends string, Args extends unknown[] = [], Data extends object = object>(
  type: Type,
  data?: (...args: Args) => Data,
): (...args: Args) => Readonly<{ type: Type } & Data> {
  return (...args) => ({ ...data?.(...args), type }) as { type: Type } & Data;
}
