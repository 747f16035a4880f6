import createHowler from 'howler/src/howler.core.js';
import { onAbort } from '../on-abort.js';

type HowlerCopy = ReturnType<typeof createHowler>;

// Our own copy of howler, and with it the audio context, lasts only while some game holds a sound.
let copy: HowlerCopy | undefined;
let users = 0;

export function useHowler(signal: AbortSignal): HowlerCopy {
  const howler = (copy ??= createHowler());
  // Left on, these put listeners on the document and suspend or replace the context behind our back.
  howler.Howler.autoUnlock = howler.Howler.autoSuspend = false;
  users++;
  onAbort(signal, () => {
    if (--users > 0) return;
    copy = undefined;
    howler.Howler.ctx?.close().catch(() => {});
  });
  return howler;
}

/** Whether a sound started now would be heard now. Unlocks audio if the player has done anything that allows it. */
export function isUnlocked(): boolean {
  const context = copy?.Howler.ctx;
  const { userActivation } = navigator;
  // A browser may allow a familiar site to play sound unasked. The game waits for the player all the same.
  if (!context || userActivation?.hasBeenActive === false) return false;
  if (context.state !== 'running') {
    context.resume().catch(() => {});
    // Resuming takes a moment. It cannot fail just after a gesture, and that gesture's sound should not be lost.
    if (!userActivation?.isActive) return false;
  }
  // Otherwise howler saves sounds up until it has seen the context resume for itself.
  Object.assign(copy!.Howler, { state: 'running' });
  return true;
}
