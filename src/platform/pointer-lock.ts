import { command, type Command, type Host, type Service } from '../core/host.js';
import { Vector2 } from '../math/vector2.js';
import { listenTo } from './listen.js';
import { onAbort } from './on-abort.js';

declare module '../core/event.js' {
  interface GlobalEventMap {
    /** Answers `PointerLock`, with the state unchanged if the browser refused. It also comes when Escape ends a lock. */
    PointerLockChange: { readonly type: 'PointerLockChange'; readonly locked: boolean };
    /** How far a locked mouse moved in this frame, in CSS pixels. */
    PointerLockMove: { readonly type: 'PointerLockMove'; readonly delta: Vector2 };
  }
}

function pointerLock(host: Host): Service & { set(locked: boolean): void } {
  const { stage, signal } = host;
  const page = stage.ownerDocument;
  const isLocked = () => (stage.getRootNode() as ShadowRoot).pointerLockElement === stage;
  let [wasLocked, isAsking] = [false, false];
  let moved = Vector2.zero;

  /** The page hears of every game's lock, so this tells only of a change, or answers a request. */
  function report() {
    if (!isAsking && isLocked() === wasLocked) return;
    isAsking = false;
    host.emit({ type: 'PointerLockChange', locked: (wasLocked = isLocked()) });
    if (host.paused) release();
  }

  function release() {
    // optional-feature exitPointerLock: without it, nothing is ever locked.
    if (isLocked()) page.exitPointerLock();
  }

  async function request() {
    isAsking = true;
    try {
      // optional-feature requestPointerLock: its absence is caught, and reported as a refusal.
      await stage.requestPointerLock();
      // The game may have halted while the browser made up its mind.
      if (signal.aborted) release();
    } catch {
      report();
    }
  }

  page.addEventListener('pointerlockchange', report, { signal });
  page.addEventListener('pointerlockerror', report, { signal });
  listenTo(stage, signal)('mousemove', ({ movementX, movementY }) => {
    if (isLocked()) moved = moved.add({ x: movementX, y: movementY });
  });
  onAbort(signal, release);

  return {
    set(locked) {
      if (!locked) release();
      else if (!isLocked()) void request();
    },
    beforeFrame() {
      if (moved.length > 0) host.emit({ type: 'PointerLockMove', delta: moved });
      moved = Vector2.zero;
    },
    statusChanged: () => host.paused && release(),
  };
}

const lock = (locked: boolean): Command<'PointerLock'> =>
  command({ type: 'PointerLock', locked }, (host) => host.service(pointerLock).set(locked));

/**
 * Commands that hide the mouse and keep it in the game, which browsers allow only just after a click or a key.
 * `PointerLockChange` answers, and `PointerLockMove` then tells how the mouse moves. Pausing ends the lock.
 */
export const PointerLock = /* @__PURE__ */ (() => ({ Enter: lock(true), Exit: lock(false) }))();
