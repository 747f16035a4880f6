import { onAbort } from '../../src/platform/on-abort.js';

/** Frames cannot share a WebGL context, and Android allows a page 8. Those in sight always have one. */
const MAX_CONTEXTS = 4;

export interface ContextUser {
  readonly visible: boolean;
  /** Whether it must do without its context. */
  asleep: boolean;
  /** `asleep` has changed. */
  refresh(): void;
}

/** Most lately seen last. */
const users = new Set<ContextUser>();

/** Call it when a game starts, and whenever it may have come into sight or left it. */
export function shareContexts(user: ContextUser, signal: AbortSignal): void {
  if (!users.has(user)) onAbort(signal, () => users.delete(user));
  if (signal.aborted) return;
  if (user.visible) {
    user.asleep = false;
    users.delete(user);
  }
  users.add(user);
  const awake = [...users].filter(({ asleep }) => !asleep);
  const excess = awake.filter(({ visible }) => !visible).slice(0, Math.max(0, awake.length - MAX_CONTEXTS));
  for (const other of excess) other.asleep = true;
  for (const other of excess) other.refresh();
}
