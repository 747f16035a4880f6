// What a game and its physics worker say to each other. The game's model always holds the whole world. The worker
// holds a copy, so that a request need only say what the game changed, and a reply what the step changed.
import type { AnyEvent } from '../../core/event.js';
import type { Outcome } from '../../core/outcome.js';
import { applyPatch, diff, type Codec, type Patch } from './patch.js';

/** A 2D or 3D world, whose state is a `State`. */
export interface Steppable<State extends object = object> {
  readonly settings: { readonly stepRate: number };
  update(delta: number, transients?: readonly Tagged[]): Outcome<this>;
  /** @internal */
  readonly state: State;
  /** @internal */
  withState(state: State): this;
}

/** A collider, or one side of an event. */
export interface Tagged {
  readonly id: number;
  readonly tag: unknown;
}

/** What differs between the 2D world and the 3D one. `pack` and `unpack` also see the field `transients`. */
export interface Adapter<State extends object = object, Event extends AnyEvent = AnyEvent> extends Codec {
  empty(): Steppable<State>;
  /** All that a game can put a function into. */
  userValues(state: State): {
    readonly rules: object;
    readonly eventFilters: readonly { readonly a?: unknown; readonly b?: unknown }[];
    readonly tags: readonly unknown[];
    readonly data: readonly unknown[];
  };
  /** Every collider that the next step's events can name, with those just removed. */
  participants(state: State): readonly Tagged[];
  /** The pairs of colliders that a patch stores for later events. */
  rememberedPairs?(patch: Patch): readonly Pair[];
  /** Gives an event's vectors back their methods. */
  revive(event: Event): Event;
}

/** One update of one world. */
export interface Job {
  readonly world: Steppable;
  readonly delta: number;
  readonly transients: readonly Tagged[];
}

export interface Request {
  readonly patch: Patch;
  readonly delta: number;
  readonly transients: unknown;
}

export interface Reply {
  readonly patch: Patch;
  readonly events: readonly AnyEvent[];
}

/** The request for a job, to a worker that holds the state `held`. */
export const requestFor = ({ world, delta, transients }: Job, held: object, adapter: Adapter): Request => ({
  patch: diff(held, world.state, adapter),
  delta,
  transients: adapter.pack('transients', transients),
});

interface Pair {
  readonly a?: Tagged | null;
  readonly b?: Tagged | null;
  readonly joint?: Pair;
}

/** A tag that is an object comes back as a copy. Games compare tags by identity, so the original is put back. */
function restoreTags({ patch, events }: Reply, state: object, adapter: Adapter): void {
  const remembered = adapter.rememberedPairs?.(patch) ?? [];
  let originals: Map<number, unknown> | undefined;
  for (const pair of [...events, ...remembered] as Pair[]) {
    const { a, b } = pair.joint ?? pair;
    for (const end of [a, b]) {
      if (typeof end?.tag !== 'object') continue;
      originals ??= new Map(adapter.participants(state).map(({ id, tag }) => [id, tag]));
      Object.assign(end, { tag: originals.get(end.id) ?? end.tag });
    }
  }
}

/** The world and the events that a reply stands for. */
export function resultOf({ world }: Job, reply: Reply, adapter: Adapter) {
  restoreTags(reply, world.state, adapter);
  return {
    state: world.withState(applyPatch(world.state, reply.patch, adapter)),
    events: reply.events.map((event) => adapter.revive(event)),
  };
}

/**
 * The worker's side: a function that answers each request, and lists the buffers to transfer. `equip` gives a state
 * whatever code it lost on the way.
 */
export function answerer<State extends object>(
  adapter: Adapter<State>,
  equip = (state: State) => state,
): (request: Request) => [Reply, ArrayBuffer[]] {
  let world = adapter.empty();
  return ({ patch, delta, transients }) => {
    const before = world.withState(equip(applyPatch(world.state, patch, adapter)));
    const { state, events } = before.update(delta, adapter.unpack('transients', transients) as Tagged[]);
    world = state;

    const reply = { ...diff(before.state, world.state, adapter) };
    const buffers: ArrayBuffer[] = [];
    // The worker goes on from these numbers, so it gives away copies.
    const giveAway = <Fields extends object>(fields: Fields): Fields => {
      const copy = { ...fields };
      for (const name in fields) {
        const value = fields[name];
        if (!ArrayBuffer.isView(value)) continue;
        const numbers = (value as ArrayBufferView as Float64Array).slice();
        Object.assign(copy, { [name]: numbers });
        buffers.push(numbers.buffer);
      }
      return copy;
    };
    for (const [field, change] of Object.entries(reply)) {
      if ('value' in change) reply[field] = giveAway(change);
      else if ('table' in change) reply[field] = { table: giveAway(change.table) };
    }
    return [{ patch: reply, events }, buffers];
  };
}
