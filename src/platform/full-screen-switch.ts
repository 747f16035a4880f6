import { coverWindow } from './cover-window.js';
import { isFullScreen } from './listen.js';
import { onAbort } from './on-abort.js';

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
  onAbort(signal, () => covering?.abort());
  const isOn = () => !!covering || isFullScreen(element);

  function cover(wanted: boolean) {
    covering?.abort();
    // Like the real thing, it must be the player's wish.
    // optional-feature userActivation: without it, any request counts.
    covering = wanted && navigator.userActivation?.isActive !== false ? new AbortController() : undefined;
    if (covering) coverWindow(element, covering.signal, () => cover(false));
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
