import type { Host, Service } from '../../core/host.js';
import { hasFocus, listenTo, onBlur } from '../listen.js';
import { afterContextMenu } from './context-menu.js';

const SCROLLS = /^(Arrow|Page| $|Home$|End$)/;

/** Listens on the stage alone, so keys reach the game only while it has focus. */
export function keyboard(host: Host): Service {
  const { stage, signal } = host;
  const on = listenTo(stage, signal);
  const held = new Map<string, string>();
  const emit = (type: string, code: string, key: string) => host.emit({ type, code, key });

  function releaseAll() {
    held.forEach((key, code) => emit('KeyUp', code, key));
    held.clear();
  }

  const checkMenu = afterContextMenu(host, releaseAll);

  on('keydown', (event) => {
    const { code, key } = event;
    checkMenu();
    if (host.paused) return;
    if (SCROLLS.test(key) && !(event.ctrlKey || event.metaKey || event.altKey)) event.preventDefault();
    if (held.has(code) && event.repeat) return;
    held.set(code, key);
    emit('KeyDown', code, key);
  });

  on('keyup', ({ code, key }) => {
    if (held.delete(code)) emit('KeyUp', code, key);
    // macOS never reports the release of a key that was let go while Meta was down.
    if (key === 'Meta') releaseAll();
  });

  onBlur(stage, signal, releaseAll);
  return {
    beforeFrame: checkMenu,
    // Moving the element takes its focus away with no event.
    statusChanged: () => (host.paused || !hasFocus(stage)) && releaseAll(),
  };
}
