import type { Declaration, Host, Service } from '../core/host.js';
import { declaring } from '../scene/declaring.js';
import type { SceneNode } from '../scene/node.js';
import { onAbort } from './on-abort.js';

/** A keyword of the CSS `cursor` property. */
export type CursorName =
  | ('default' | 'none' | 'pointer' | 'grab' | 'grabbing' | 'move' | 'crosshair' | 'text' | 'vertical-text' | 'cell')
  | ('not-allowed' | 'no-drop' | 'copy' | 'alias' | 'help' | 'wait' | 'progress' | 'context-menu' | 'all-scroll')
  | ('zoom-in' | 'zoom-out')
  | `${'n' | 'e' | 's' | 'w' | 'ne' | 'nw' | 'se' | 'sw' | 'ew' | 'ns' | 'nesw' | 'nwse' | 'col' | 'row'}-resize`;

interface CursorDeclaration extends Declaration {
  readonly name: CursorName | undefined;
}

function cursor(host: Host): Service {
  const { style } = host.stage;
  let wanted = '';
  // A paused game must not leave the player with no cursor.
  function show() {
    const name = host.paused || host.signal.aborted ? '' : wanted;
    if (style.cursor !== name) style.cursor = name;
  }
  onAbort(host.signal, show);
  return {
    afterFrame(declarations) {
      wanted = (declarations as CursorDeclaration[]).findLast(({ name }) => name)?.name ?? '';
      show();
    },
    statusChanged: show,
  };
}

/** Sets the mouse's cursor for as long as `present` returns it. The topmost wins, and one with no name does nothing. */
/* @__NO_SIDE_EFFECTS__ */
export const Cursor = (name: CursorName | undefined): SceneNode => declaring({ service: cursor, name });
