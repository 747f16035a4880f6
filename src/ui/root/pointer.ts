import type { GlobalEventMap } from '../../core/event.js';
import type { Item } from '../layout/item.js';
import { isHeld } from './keys.js';
import type { Turn } from './turn.js';

/** How far, in the UI's pixels, a finger moves on a control before it scrolls the pane around it instead. */
const SLOP = 4;

const paneAround = (item: Item) => item.lineage.slice(1).find((outer) => outer.control?.scrolls);

export function pointerDown(turn: Turn, event: GlobalEventMap['PointerDown']): boolean {
  const { tree, memory } = turn;
  const position = tree.context.toLocal(event.position);
  const item = tree.itemAt(position);
  if (event.button !== 0) return !!item;

  memory.showsFocus = false;
  const isUsable = !!item?.isControl && !item.isDisabled;
  // A HUD's button must not keep the focus, or the next jump would press it again.
  const keepsFocus = !turn.isHud || !!tree.modal;
  if (isUsable && (keepsFocus || item.control?.field)) turn.focus(item);
  else if (!keepsFocus || turn.focused?.control?.field) turn.focus(undefined);
  if (!item) return false;

  turn.raise(item);
  // A disabled control still stops the pointer, but a press that began on one can only scroll.
  const held = item.isDisabled ? paneAround(item) : item;
  memory.presses = [...memory.presses, { id: held?.id ?? '', by: event.id, from: position, start: held?.value }];
  turn.send(item, { type: 'press', position });
  return true;
}

export function pointerMove(turn: Turn, event: GlobalEventMap['PointerMove']): boolean {
  const { tree, memory } = turn;
  const position = tree.context.toLocal(event.position);
  const press = turn.pressBy(event.id);
  // A drag that began in the game stays the game's, whatever it passes over.
  if (!press?.from) return !isHeld(tree.context.frame.input, event.id) && !!tree.itemAt(position);
  const item = tree.find(press.id);
  if (!item) return true;

  const { from, start } = press;
  if (turn.send(item, { type: 'drag', position, from, start })) return true;
  if (event.kind === 'mouse' || from.distanceTo(position) < SLOP) return true;
  const pane = paneAround(item);
  if (pane) {
    turn.release(press);
    memory.presses = [...memory.presses, { ...press, id: pane.id, start: pane.value }];
    turn.send(pane, { type: 'drag', position, from, start: pane.value });
  }
  return true;
}

export function pointerUp(turn: Turn, event: GlobalEventMap['PointerUp']): boolean {
  const under = turn.tree.itemAt(turn.tree.context.toLocal(event.position));
  if (event.button !== 0) return !!under;
  const press = turn.pressBy(event.id);
  if (!press) return false;
  const item = turn.release(press);
  if (item && item === under && !event.cancelled) turn.send(item, { type: 'click', device: 'pointer' });
  return true;
}

export function wheel(turn: Turn, event: GlobalEventMap['Wheel']): boolean {
  const item = turn.tree.itemAt(turn.tree.context.toLocal(event.position));
  turn.bubble(item, { type: 'wheel', delta: event.delta });
  return !!item;
}
