import type { ChildProcess } from 'node:child_process';
import { gameError } from '../core/error.js';
import { printable } from '../core/printable.js';
import { folderUrl, fromNode } from './files.js';
import type { RunReport, Verification } from './verification.js';
import type { VerifyOptions } from './verify-replay.js';

/** The options of `verifyReplayInWorker`. Its `baseUrl` defaults to the game's folder. */
export interface VerifyInWorkerOptions extends VerifyOptions {
  /** Megabytes that the worker may hold, Node's own included. Default 1,024. */
  readonly memoryLimit?: number;
}

/** @internal What the worker is sent. */
export interface WorkerJob {
  readonly module: string;
  readonly file: Uint8Array;
  readonly options: VerifyInWorkerOptions & { readonly timeLimit: number; readonly memoryLimit: number };
}

/** @internal What it sends back. The first says that the game has loaded. */
export type WorkerNews =
  'loaded' | { readonly result: Verification & RunReport } | { readonly error: { readonly message: string } };

const WORKER = '../cli/verify-worker.js';

/** Seconds that Node and the game's module may take to load, before the time limit starts. */
const LOADING_TIME = 30;

const LONGEST_DELAY = 2 ** 31 - 1;

/**
 * `verifyReplay` for a server: it runs the built game at this path in a worker, which is ended at a limit of time or
 * memory even within a frame. The worker is a process, since the limits of a thread leave out typed arrays. Node only.
 */
export async function verifyReplayInWorker(
  module: string | URL,
  file: Uint8Array | ArrayBuffer | Blob,
  { timeLimit = 60, memoryLimit = 1024, baseUrl, conditions }: VerifyInWorkerOptions = {},
): Promise<Verification & RunReport> {
  if (!(timeLimit > 0)) throw new RangeError(`timeLimit is ${timeLimit}. Give a number of seconds above 0.`);
  if (!(memoryLimit > 0 && memoryLimit < Infinity)) {
    throw new RangeError(`memoryLimit is ${memoryLimit}. Give a number of megabytes, such as 1024.`);
  }
  const [{ fork }, { fileURLToPath }, { createInterface }] = await Promise.all(
    ['child_process', 'url', 'readline'].map(fromNode),
  );
  const job: WorkerJob = {
    module: `${module}`.startsWith('file:') ? fileURLToPath(module) : module,
    // More than a replay may hold is enough to refuse it by.
    file: new Uint8Array(await new Blob([file as BlobPart]).slice(0, 2 ** 24).arrayBuffer()),
    options: { timeLimit, memoryLimit, conditions, baseUrl: baseUrl && (await folderUrl(baseUrl)) },
  };
  const worker: ChildProcess = fork(fileURLToPath(new URL(WORKER, import.meta.url)), {
    execArgv: [`--max-old-space-size=${Math.ceil(memoryLimit)}`],
    serialization: 'advanced',
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  // What the game logs may hold a player's text.
  for (const input of [worker.stdout, worker.stderr]) {
    createInterface({ input }).on('line', (line: string) => console.error(`game: ${printable(line)}`));
  }

  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise<Verification & RunReport>((resolve, reject) => {
    const refuse = (problem: string) => reject(gameError('bad-replay', `the replay ${problem}`));
    function allow(seconds: number, onLate: () => void) {
      clearTimeout(timer);
      timer = setTimeout(onLate, Math.min(seconds * 1000, LONGEST_DELAY));
    }
    allow(LOADING_TIME, () => reject(new Error(`${module} did not load within ${LOADING_TIME} seconds.`)));
    worker.on('message', (news: WorkerNews) => {
      if (news === 'loaded')
        allow(timeLimit, () => refuse(`is beyond the time limit of ${timeLimit} seconds. Allow more time.`));
      else if ('result' in news) resolve(news.result);
      else reject(Object.assign(new Error(news.error.message), news.error));
    });
    worker.on('error', reject).on('close', (status, signal) => {
      // The worker's watchdog kills it, and a full heap aborts it.
      if (signal || status === 134) refuse(`is beyond the memory limit of ${memoryLimit} MB. Allow more memory.`);
      else reject(gameError('exception', `the game ended its worker with status ${status}, before the replay's end.`));
    });
    worker.send(job);
  }).finally(() => {
    clearTimeout(timer);
    worker.kill('SIGKILL');
  });
}
