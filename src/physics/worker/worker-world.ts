import type { AnyEvent } from '../../core/event.js';
import { command, type Command, type Host } from '../../core/host.js';
import { Outcome } from '../../core/outcome.js';
import { notNegative, refuse } from '../shared/check.js';
import { catchUp, miss, NOTHING_MISSED, type Missed } from './missed.js';
import type { Adapter, Job, Steppable } from './protocol.js';
import { refuseFunctions, refuseObjectTag } from './refuse-functions.js';

/** @internal */
export const DONE = /* @__PURE__ */ Symbol('done');

/** The step that a `WorkerWorld` asked for is over. Give this to its `receive`. */
export interface WorldStepped {
  readonly type: 'WorldStepped';
  readonly key: string;
  /** `main` where the page forbids workers. */
  readonly thread: 'worker' | 'main';
  /**
   * @internal What the worker found. It only saves time: without it, `receive` works out the same bits. So a replay,
   * which leaves symbols out, stays small and cannot be given a forged world.
   */
  readonly [DONE]?: { readonly job: Job; readonly state: Steppable; readonly events: readonly AnyEvent[] };
}

declare module '../../core/event.js' {
  interface GlobalEventMap {
    WorldStepped: WorldStepped;
  }
}

/** Asks a worker for a step. */
export type StepWorld = Command<'StepWorld'> & { readonly key: string };

/** How a world is run in a worker. */
export interface WorkerWorldOptions {
  /** Tells a game's worlds apart. Each that runs at the same time needs its own, and gets a worker of its own. */
  readonly key?: string;
}

/** @internal */
export interface Link {
  readonly adapter: Adapter;
  /** Hands a job to the worker of that key. Asking again for a job that is under way does nothing. */
  send(host: Host, key: string, job: Job): void;
}

interface Fields<World> {
  readonly link: Link;
  readonly key: string;
  /** The last world that the worker gave, with every change made since. */
  readonly world: World;
  readonly thread?: 'worker' | 'main';
  /** Seconds that have passed and are in no job yet. */
  readonly owed: number;
  readonly missed: Missed;
  readonly job?: Job;
  /** The changes that the job's result will not have. */
  readonly changes: readonly ((world: World) => World)[];
}

type EventOf<World extends Steppable> = ReturnType<World['update']>['events'][number];

class Remote<World extends Steppable> {
  readonly #fields: Fields<World>;

  /** @internal */
  constructor(fields: Fields<World>) {
    this.#fields = fields;
  }

  /** The world as it is known here: an ordinary one, with every change made so far. */
  get world(): World {
    return this.#fields.world;
  }

  /** Where the last step ran, or undefined before the first. */
  get thread(): 'worker' | 'main' | undefined {
    return this.#fields.thread;
  }

  /** Whether a step has been asked for and not yet received. */
  get isStepping(): boolean {
    return !!this.#fields.job;
  }

  /** Makes a change at once, and again to the result of a step that is under way. The function must be pure. */
  modify = (change: (world: World) => World): WorkerWorld<World> => {
    const { world, job, changes, link } = this.#fields;
    const next = change(world);
    refuseFunctions(next, link.adapter);
    return wrap({ ...this.#fields, world: next, changes: job ? [...changes, change] : [] });
  };

  /**
   * Asks for `delta` more seconds. One step is under way at a time; of the time that passes meanwhile, two frames'
   * worth is kept and the rest is dropped, so a worker that falls behind runs slowly and never builds a queue.
   */
  update = (...[delta, transients = []]: Parameters<World['update']>): Outcome<WorkerWorld<World>, StepWorld> => {
    const { world, link, key, job: running, missed: before } = this.#fields;
    if (notNegative('WorkerWorld.update', 'delta', delta) === 0) return Outcome.of(wrap(this.#fields));
    for (const collider of transients) refuseObjectTag('of a transient collider', collider?.tag);
    const owed = Math.min(this.#fields.owed + delta, 2 * Math.max(delta, 1 / world.settings.stepRate));
    const [due, missed] = running ? [[], miss(before, transients, running.transients)] : catchUp(before, transients);
    const job = running ?? { world, delta: owed, transients: due };
    // Asking in every frame means that a reply which was missed, or rewound past, is simply made again.
    const ask = command({ type: 'StepWorld', key }, (host) => link.send(host, key, job));
    return Outcome.of(wrap({ ...this.#fields, job, missed, owed: running ? owed : 0 }), [ask]);
  };

  /** Takes in a finished step, and gives its contact events. The event of another key changes nothing. */
  receive = (event: WorldStepped): Outcome<WorkerWorld<World>, EventOf<World>> => {
    const { job, key, changes } = this.#fields;
    if (!job || event.key !== key) return Outcome.of(wrap(this.#fields));
    const { state, events } = event[DONE]?.job === job ? event[DONE] : job.world.update(job.delta, job.transients);
    const world = changes.reduce((next, change) => change(next), state as World);
    return Outcome.of(wrap({ ...this.#fields, world, thread: event.thread, job: undefined, changes: [] }), events);
  };
}

type Changes<World extends Steppable> = {
  [Name in keyof World as World[Name] extends (...args: never[]) => World ? Name : never]: World[Name] extends (
    ...args: infer Args extends readonly unknown[]
  ) => World
    ? (...args: Args) => WorkerWorld<World>
    : never;
};

/** A world that steps in a worker. It has every method of the world; those that make a world make one of these. */
export type WorkerWorld<World extends Steppable> = Remote<World> &
  Changes<World> &
  Omit<World, keyof Changes<World> | 'update'>;

/** Forwarding by name serves both kinds of world, and any method that either gains. */
function wrap<World extends Steppable>(fields: Fields<World>): WorkerWorld<World> {
  const { world } = fields;
  const get = (remote: Remote<World>, name: string | symbol): unknown => {
    const member = Reflect.get(name in remote ? remote : world, name);
    if (name in remote || typeof member !== 'function') return member;
    return (...args: unknown[]) => {
      const result = member.apply(world, args);
      if (!(result instanceof world.constructor)) return result;
      return remote.modify((next) => (next === world ? result : member.apply(next, args)));
    };
  };
  return new Proxy(new Remote(fields), { get }) as WorkerWorld<World>;
}

/** @internal */
export function workerWorld<World extends Steppable>(
  link: Link,
  world: World,
  { key = 'world' }: WorkerWorldOptions = {},
): WorkerWorld<World> {
  if (!(world instanceof link.adapter.empty().constructor)) {
    refuse(
      'WorkerWorld',
      'that is not its kind of world. Use WorkerWorld for a 2D World and WorkerWorld3D for a 3D one.',
    );
  }
  refuseFunctions(world, link.adapter);
  return wrap({ link, key, world, owed: 0, missed: NOTHING_MISSED, changes: [] });
}
