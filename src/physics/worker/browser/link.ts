import type { Host, Service } from '../../../core/host.js';
import { type Adapter, type Job, type Reply, requestFor, resultOf } from '../protocol.js';
import { DONE, type Link } from '../worker-world.js';
import { onAbort } from '../../../platform/on-abort.js';

/** One world's worker. If it cannot start, or fails later, every job is handed back to be done on the main thread. */
class WorkerChannel {
  readonly #host: Host;
  readonly #key: string;
  readonly #adapter: Adapter;
  readonly #address: string;
  #worker?: Worker;
  /** The state that the worker holds. */
  #held: object = {};
  #running?: Job;
  /** The job last asked for. It differs from the one running if the game has replaced its world. */
  #wanted?: Job;

  constructor(host: Host, key: string, script: string, adapter: Adapter) {
    this.#host = host;
    this.#key = key;
    this.#adapter = adapter;
    this.#address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    try {
      // A policy may refuse by throwing here, or by an error event soon after.
      this.#worker = new Worker(this.#address, { name: `game-canvas physics: ${key}` });
      this.#worker.onmessage = ({ data }) => this.#finish(data);
      // optional-feature messageerror_event: plain data never causes one.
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
      this.#worker?.postMessage(requestFor(job, this.#held, this.#adapter));
    } catch {
      this.#close();
    }
    if (this.#worker) this.#running = job;
    else this.#host.emit({ type: 'WorldStepped', key: this.#key, thread: 'main' });
  }

  #finish(reply: Reply): void {
    const job = this.#running;
    if (!job) return;
    const done = { job, ...resultOf(job, reply, this.#adapter) };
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
export function linkTo(script: string, adapter: Adapter): Link {
  const workers = (): Service & { channels: Map<string, WorkerChannel> } => ({ channels: new Map() });
  return {
    adapter,
    send(host, key, job) {
      const { channels } = host.service(workers);
      if (!channels.has(key)) channels.set(key, new WorkerChannel(host, key, script, adapter));
      channels.get(key)!.send(job);
    },
  };
}
