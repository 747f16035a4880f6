import type { Host } from '../core/host.js';
import { hasFocus, isFullScreen, listenTo, onBlur } from './listen.js';
import { watchSafeArea } from './safe-area.js';

/** Tells the game about focus, full screen, the safe area and reduced motion. Returns whether motion is reduced now. */
export function watchPageState(host: Host): boolean {
  const { element, stage, signal } = host;

  let focused = false;
  function setFocused(now: boolean) {
    if (now !== focused) host.emit({ type: 'FocusChange', focused: (focused = now) });
  }
  listenTo(stage, signal)('focusin', () => setFocused(true));
  onBlur(stage, signal, () => setFocused(false));
  setFocused(hasFocus(stage));
  // Moving the element takes its focus away with no event.
  host.service(() => ({ statusChanged: () => setFocused(focused && hasFocus(stage)) }));

  listenTo(element, signal)('fullscreenchange', () =>
    host.emit({ type: 'FullScreenChange', fullScreen: isFullScreen(element) }),
  );
  watchSafeArea(host);

  const motion = matchMedia('(prefers-reduced-motion: reduce)');
  motion.addEventListener('change', () => host.emit({ type: 'ReducedMotionChange', reducedMotion: motion.matches }), {
    signal,
  });
  return motion.matches;
}
