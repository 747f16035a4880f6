import type { Host } from '../../core/host.js';
import type { PointerKind } from '../../game/input/input-events.js';
import { listenTo } from '../listen.js';

interface Presses {
  /** Whether a pointer, of this kind if one is given, was pressed on the game and is still down. */
  isHeld(kind?: PointerKind): boolean;
  /** Whether the last press strayed too far to be a click. */
  wasDrag(): boolean;
}

/** Keeps the browser, and the elements around the game, from giving a press on it a meaning of their own. */
export function preventPageGestures({ element, stage, signal }: Host, { isHeld, wasDrag }: Presses): void {
  const on = listenTo(stage, signal);
  // A link or a draggable box around the game would be dragged, which cancels the pointer.
  addEventListener('dragstart', (event) => isHeld() && event.preventDefault(), { signal, capture: true });
  // A resting finger would open a menu.
  on('contextmenu', (event) => event.target === stage && isHeld('touch') && event.preventDefault());
  // iOS zooms on a double tap whatever `touch-action` says, unless this is prevented.
  on('dblclick', (event) => event.target === stage && event.preventDefault());

  // A label would hand the focus to its input. A link is followed, but not at the end of a drag.
  listenTo(element, signal)('click', (event) => {
    const path = event.composedPath() as Element[];
    if (!path[0].contains(stage)) return;
    if (wasDrag() || path.some(({ localName }) => localName === 'label')) event.preventDefault();
  });
}
