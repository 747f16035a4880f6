import { coverWindow } from './cover-window.js';
import { isFullScreen } from './listen.js';
import { onAbort } from './on-abort.js';

/** Longer than a gesture counts, so that the tap which leaves cannot also serve to come back. */
const RESPITE_MS = 6000;

export interface FullScreenSwitch {
  /** Whether the element is in full screen, or covers the window in its place. */
  readonly on: boolean;
  set(wanted: boolean): Promise<void>;
}

/** `report` hears what no `fullscreenchange` event tells: a refusal, and the window being covered or uncovered. */
export function fullScreenSwitch(
  element: HTMLElement,
  signal: AbortSignal,
  report: (fullScreen: boolean) => void,
): FullScreenSwitch {
  let covering: AbortController | undefined;
  let leftAt = -Infinity;
  onAbort(signal, () => covering?.abort());
  const isOn = () => !!covering || isFullScreen(element);

  function leave() {
    leftAt = performance.now();
    cover(false);
  }

  function cover(wanted: boolean) {
    covering?.abort();
    // Like the real thing, it must be the player's wish.
    // optional-feature userActivation: without it, any request counts.
    const isAllowed = navigator.userActivation?.isActive !== false && performance.now() > leftAt + RESPITE_MS;
    covering = wanted && isAllowed ? new AbortController() : undefined;
    if (covering) coverWindow(element, covering.signal, leave);
    report(isOn());
  }

  return {
    get on() {
      return isOn();
    },
    async set(wanted) {
      if (wanted === isOn()) return;
      // In a frame, a disabled full screen is the outer page's refusal.
      const isMissing = !element.requestFullscreen || (!document.fullscreenEnabled && window === top);
      try {
        if (covering || isMissing) cover(wanted);
        else await (wanted ? element.requestFullscreen() : document.exitFullscreen());
      } catch {
        report(isOn());
      }
    },
  };
}
