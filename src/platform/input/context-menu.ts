import type { Host } from '../../core/host.js';
import { listenTo } from '../listen.js';

/**
 * A browser's menu swallows the release of whatever is held. Whether one opens is known only once the page has had its
 * say, so this gives a function to call before each frame and each input: it runs `release` if one has opened since.
 */
export function afterContextMenu({ element, stage, signal }: Host, release: () => void): () => void {
  let asked: Event | undefined;
  for (const target of [stage, element]) listenTo(target, signal)('contextmenu', (event) => (asked = event));
  return () => {
    if (asked && !asked.defaultPrevented) release();
    asked = undefined;
  };
}

/** Keeps the browser's menu from opening over the game. A text field keeps its own, for Paste. */
export function captureContextMenu({ element, signal }: Host): void {
  listenTo(element, signal)('contextmenu', (event) => {
    if (!isTextField(event.composedPath()[0])) event.preventDefault();
  });
}

export const isTextField = (target: EventTarget): boolean => (target as Element).matches('textarea,[type=text]');
