import { setTimeout as sleep } from 'node:timers/promises';

/** The first truthy result of `attempt()`. */
export async function poll(attempt, what, timeout = 30_000) {
  for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(20)) {
    const result = await attempt();
    if (result) return result;
  }
  throw new Error(`Waited ${timeout} ms for ${what}`);
}
