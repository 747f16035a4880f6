import type { Host } from '../../core/host.js';
import { isTextField } from './context-menu.js';

/** Whether a key is never captured, so that a player can leave the game and use the browser. */
const isPagesKey = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent) =>
  ctrlKey || metaKey || altKey || /^(Tab|Escape|F\d+)$/.test(key);

/**
 * Keeps keys from the page's shortcuts while the game runs and has the focus. A page may listen in the capture phase,
 * before the stage, so each event is stopped at the window, and a copy that cannot leave the shadow root goes on.
 */
export function captureKeys(host: Host): void {
  const { stage, signal } = host;
  /** The page hears the release of every key whose press it heard. */
  const taken = new Set<string>();

  function intercept(event: KeyboardEvent) {
    const { type, key, code, keyCode, location, repeat, shiftKey, ctrlKey, metaKey, altKey, isComposing } = event;
    const target = (stage.getRootNode() as ShadowRoot).activeElement;
    const wasTaken = taken.delete(code);
    if (!target || !stage.contains(target) || host.paused) return;
    if (type === 'keydown' ? isPagesKey(event) : !wasTaken) return;
    if (type !== 'keyup') taken.add(code);

    event.stopPropagation();
    const details = { key, code, keyCode, location, repeat, shiftKey, ctrlKey, metaKey, altKey, isComposing };
    // In Firefox a KeyboardEvent leaves the shadow root whatever `composed` says, and would come back here.
    const copy = Object.assign(new CustomEvent(type, { bubbles: true, cancelable: true }), details);
    const isWanted = target.dispatchEvent(copy);
    // A letter may be the browser's shortcut too, as "/" is for Firefox's search.
    if (!isWanted || (key.length === 1 && !isTextField(target))) event.preventDefault();
  }

  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    addEventListener(type, intercept, { signal, capture: true });
  }
}
