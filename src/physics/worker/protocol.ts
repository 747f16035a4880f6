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

/** What differs between the 2D world and the 3D one. `pack` and `unpack` also see the field `transients`. */
export interface Dialect extends Codec {
  empty(): Steppable;
  /** All that a game can put a function into. */
  openings(state: never): { readonly rules: object; readonly tags: readonly unknown[] };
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

/** The world and the events that a reply stands for. */
export const resultOf = ({ world }: Job, { patch, events }: Reply, dialect: Dialect) => ({
  state: world.withState(applyPatch(world.state, patch, dialect) as never),
  events: events.map((event) => dialect.revive(event as never)),
});

/** The worker's side: a function that answers each request, and lists the buffers to transfer. */
export function answerer(dialect: Dialect): (request: Request) => [Reply, ArrayBuffer[]] {
  let world = dialect.empty();
  return ({ patch, delta, transients }) => {
    const before = world.withState(applyPatch(world.state, patch, dialect) as never);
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
