// What a game and its physics worker say to each other. The game's model always holds the whole world. The worker
// holds a copy, so that a request need only say what the game changed, and a reply what the step changed.
import type { AnyEvent } from '../../core/event.js';
import type { Outcome } from '../../core/outcome.js';
import { type Codec, type Patch, applyPatch, diff } from './patch.js';

/** A 2D or 3D world. */
export interface Steppable {
  readonly settings: { readonly stepRate: number };
  update(delta: number, transients?: readonly never[]): Outcome<this>;
  /** @internal */
  readonly state: object;
  /** @internal */
  withState(state: never): this;
}

/** A collider, as an event names it. */
export interface Named {
  readonly id: number;
  tag: unknown;
}

/** What differs between the 2D world and the 3D one. `pack` and `unpack` also see the field `transients`. */
export interface Dialect extends Codec {
  empty(): Steppable;
  /** All that a game can put a function into. */
  openings(state: never): {
    readonly rules: object;
    readonly eventFilters: readonly { readonly a?: unknown; readonly b?: unknown }[];
    readonly tags: readonly unknown[];
  };
  /** Every collider that the next step's events can name, with those just removed. */
  participants(state: never): readonly Named[];
  /** Gives an event's vectors back their methods. */
  revive(event: never): AnyEvent;
}

/** One update of one world. */
export interface Job {
  readonly world: Steppable;
  readonly delta: number;
  readonly transients: readonly never[];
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
export const requestFor = ({ world, delta, transients }: Job, held: object, dialect: Dialect): Request => ({
  patch: diff(held, world.state, dialect),
  delta,
  transients: dialect.pack('transients', transients),
});

interface Pair {
  readonly a?: Named | null;
  readonly b?: Named | null;
  readonly joint?: Pair;
}

/** A tag that is an object comes back as a copy. Games compare tags by identity, so the original is put back. */
function restoreTags({ patch, events }: Reply, state: object, dialect: Dialect): void {
  const remembered = Object.values(patch).flatMap((change) => ('set' in change ? change.set.map(([, it]) => it) : []));
  let originals: Map<number, unknown> | undefined;
  for (const pair of [...events, ...remembered] as Pair[]) {
    const { a, b } = pair.joint ?? pair;
    for (const end of [a, b]) {
      if (typeof end?.tag !== 'object') continue;
      originals ??= new Map(dialect.participants(state as never).map(({ id, tag }) => [id, tag]));
      end.tag = originals.get(end.id) ?? end.tag;
    }
  }
}

/** The world and the events that a reply stands for. */
export function resultOf({ world }: Job, reply: Reply, dialect: Dialect) {
  restoreTags(reply, world.state, dialect);
  return {
    state: world.withState(applyPatch(world.state, reply.patch, dialect) as never),
    events: reply.events.map((event) => dialect.revive(event as never)),
  };
}

/** Gives a state that has crossed to the worker whatever code it lost on the way. */
export type Equip = (state: never) => object;

/** The worker's side: a function that answers each request, and lists the buffers to transfer. */
export function answerer(
  dialect: Dialect,
  equip: Equip = (state) => state,
): (request: Request) => [Reply, ArrayBuffer[]] {
  let world = dialect.empty();
  return ({ patch, delta, transients }) => {
    const before = world.withState(equip(applyPatch(world.state, patch, dialect) as never) as never);
    const { state, events } = before.update(delta, dialect.unpack('transients', transients) as never[]);
    world = state;

    const reply = { ...diff(before.state, world.state, dialect) };
    const buffers: ArrayBuffer[] = [];
    for (const [field, change] of Object.entries(reply)) {
      if (!('value' in change && ArrayBuffer.isView(change.value))) continue;
      // The worker goes on from these numbers, so it gives away a copy.
      const value = (change.value as Float64Array).slice();
      reply[field] = { value };
      buffers.push(value.buffer);
    }
    return [{ patch: reply, events }, buffers];
  };
}
