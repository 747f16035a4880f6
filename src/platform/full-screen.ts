import { command, type Command, type Host, type Service } from '../core/host.js';
import { fullScreenSwitch, type FullScreenSwitch } from './full-screen-switch.js';

const service = (host: Host): FullScreenSwitch & Service =>
  fullScreenSwitch(host.element, host.signal, (fullScreen) => host.emit({ type: 'FullScreenChange', fullScreen }));

const fullScreen = (wanted: (now: boolean) => boolean): Command<'FullScreen'> =>
  command({ type: 'FullScreen' }, (host) => {
    const screen = host.service(service);
    void screen.set(wanted(screen.on));
  });

/**
 * Commands for full screen, which browsers allow only just after a click or a key. Where an element cannot have it, as
 * on an iPhone, the game covers the window. `FullScreenChange` answers, with the state unchanged if the browser refused.
 */
export const FullScreen = /* @__PURE__ */ (() => ({
  Enter: fullScreen(() => true),
  Exit: fullScreen(() => false),
  Toggle: fullScreen((now) => !now),
}))();
