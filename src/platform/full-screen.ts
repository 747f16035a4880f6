import { command, type Command } from '../core/host.js';

const fullScreen = (wanted: (now: boolean) => boolean): Command<'FullScreen'> =>
  command({ type: 'FullScreen' }, async (host) => {
    const now = host.element.matches(':fullscreen');
    if (wanted(now) === now) return;
    try {
      await (now ? document.exitFullscreen() : host.element.requestFullscreen());
    } catch {
      host.emit({ type: 'FullScreenChange', fullScreen: now });
    }
  });

/**
 * Commands for full screen, which browsers allow only just after a click or a key. `FullScreenChange` answers, with
 * the state unchanged if the browser refused.
 */
export const FullScreen = /* @__PURE__ */ (() => ({
  Enter: fullScreen(() => true),
  Exit: fullScreen(() => false),
  Toggle: fullScreen((now) => !now),
}))();
