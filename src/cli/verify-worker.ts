// The process that `verifyReplayInWorker` starts. It runs one replay, and is then ended.
import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { messageOf, type GameError } from '../core/error.js';
import type { HeadlessGame } from '../headless/launch.js';
import type { WorkerJob, WorkerNews } from '../headless/verify-in-worker.js';
import { verifyReplay } from '../headless/verify-replay.js';
import { importModule } from './import-module.js';
import { shown } from './text.js';

// On a thread of its own, since the game may never yield. It also ends a process whose parent has gone.
const WATCHDOG = `
  const { bytes, parent } = require('node:worker_threads').workerData;
  setInterval(() => {
    if (process.memoryUsage.rss() > bytes || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
  }, 10);`;

async function importGame(file: string): Promise<HeadlessGame> {
  try {
    return (await importModule(file)).default as HeadlessGame;
  } catch (cause) {
    const advice = 'Give the module that "game-canvas build" wrote, and then the replay.';
    throw new Error(`Cannot run ${shown(resolve(file))} (${messageOf(cause)}). ${advice}`, { cause });
  }
}

/** A value as it can leave the process: an instance as its `toJSON` or its fields, and no function or symbol. */
function portable(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || !value || value instanceof Date || ArrayBuffer.isView(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const inner = (part: unknown) => portable(part, copies);
  // What contains itself ends there.
  copies.set(value, undefined);
  let copy: unknown;
  if ('toJSON' in value && typeof value.toJSON === 'function') copy = inner(value.toJSON());
  else if (Array.isArray(value)) copy = value.map(inner);
  else if (value instanceof Map) copy = new Map([...value].map(([key, part]) => [inner(key), inner(part)]));
  else if (value instanceof Set) copy = new Set([...value].map(inner));
  else copy = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
  copies.set(value, copy);
  return copy;
}

const tell = (news: WorkerNews) => new Promise((sent) => process.send!(portable(news), undefined, {}, sent));

process.once('message', async ({ module, file, options }: WorkerJob) => {
  new Worker(WATCHDOG, {
    eval: true,
    execArgv: [],
    workerData: { bytes: options.memoryLimit * 2 ** 20, parent: process.ppid },
  });
  try {
    const game = await importGame(module);
    await tell('loaded');
    // Node follows links to a module, so the files beside the game have their real paths as addresses.
    const baseUrl = options.baseUrl ?? dirname(realpathSync(module));
    await tell({ result: await verifyReplay(game, file, { ...options, baseUrl }) });
  } catch (thrown) {
    const { name, code, condition } = thrown as GameError & { condition?: string };
    const error = { name, message: messageOf(thrown), ...(code && { code }), ...(condition && { condition }) };
    await tell({ error });
  }
});
