import type { Host, Service } from '../../core/host.js';
import { type Dialect, type Job, type Reply, requestFor, resultOf } from '../../physics/worker/protocol.js';
import { DONE, type Link } from '../../physics/worker/worker-world.js';
import { onAbort } from '../on-abort.js';

/** One world's worker. If it cannot start, or fails later, every job is handed back to be done on the main thread. */
class Lane {
  readonly #host: Host;
  readonly #key: string;
  readonly #dialect: Dialect;
  readonly #address: string;
  #worker?: Worker;
  /** The state that the worker holds. */
  #held: object = {};
  #running?: Job;
  /** The job last asked for. It differs from the one running if the game has replaced its world. */
  #wanted?: Job;

  constructor(host: Host, key: string, script: string, dialect: Dialect) {
    this.#host = host;
    this.#key = key;
    this.#dialect = dialect;
    this.#address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    try {
      // A policy may refuse by throwing here, or by an error event soon after.
      this.#worker = new Worker(this.#address, { name: `game-canvas physics: ${key}` });
      this.#worker.onmessage = ({ data }) => this.#finish(data);
      this.#worker.onerror = this.#worker.onmessageerror = (event: Event) => {
        // A real fault will come up again on the main thread, as the game's own error and not the page's.
        event.preventDefault();
        this.#close();
      };
    } catch {
      this.#close();
    }
    onAbort(host.signal, () => this.#close());
  }

  send(job: Job): void {
    this.#wanted = job;
    if (this.#running) return;
    try {
      this.#worker?.postMessage(requestFor(job, this.#held, this.#dialect));
    } catch {
      this.#close();
    }
    if (this.#worker) this.#running = job;
    else this.#host.emit({ type: 'WorldStepped', key: this.#key, thread: 'main' });
  }

  #finish(reply: Reply): void {
    const job = this.#running;
    if (!job) return;
    const done = { job, ...resultOf(job, reply, this.#dialect) };
    this.#held = done.state.state;
    this.#running = undefined;
    if (job === this.#wanted) this.#host.emit({ type: 'WorldStepped', key: this.#key, thread: 'worker', [DONE]: done });
  }

  #close(): void {
    this.#worker?.terminate();
    this.#worker = this.#running = undefined;
    URL.revokeObjectURL(this.#address);
  }
}

/** Joins worlds to workers that run `script`. Each game has its own, which end when it halts. */
export function linkTo(script: string, dialect: Dialect): Link {
  const workers = (): Service & { lanes: Map<string, Lane> } => ({ lanes: new Map() });
  return {
    dialect,
    send(host, key, job) {
      const { lanes } = host.service(workers);
      if (!lanes.has(key)) lanes.set(key, new Lane(host, key, script, dialect));
      lanes.get(key)!.send(job);
    },
  };
}
