import type { Rectangle } from '../../math/rectangle.js';
import type { XY } from '../../math/vector2.js';
import type { Item } from '../layout/item.js';
import type { Turn } from './turn.js';

/** Being off to the side costs more than being far ahead, so the focus keeps to its row or column. */
const SIDEWAYS_COST = 4;

/** The focus starts on the chosen one of a radio group, as it does in a page. */
const isUnchosen = ({ control }: Item) => control?.role === 'radio' && !control.checked;

/** Gives the focus to what has just appeared and asks for it, and finds it a new home if its control has gone. */
export function settleFocus(turn: Turn): void {
  const { tree, memory } = turn;
  const { controls } = tree;
  const usable = (id: string | undefined) => controls.find((item) => item.id === id);

  // Even with no control to focus, it must take its place before the next one opens.
  for (const item of tree.items) if (item.component.data.modal) turn.raise(item);

  const closed = memory.openers.filter(({ id }) => !tree.find(id));
  memory.openers = memory.openers.filter((opener) => !closed.includes(opener));
  // A control that is only behind a modal window gets the focus back later.
  let before = turn.focused?.id;
  const keepsFocus = !turn.isHud || !!tree.modal;
  const last = memory.focus ?? memory.parked;
  if (last && !usable(memory.focus)) {
    const neighbour = keepsFocus ? (controls[memory.focusIndex] ?? controls.at(-1)) : undefined;
    turn.focus(closed.map((opener) => usable(opener.before)).find(Boolean) ?? usable(last) ?? neighbour);
    before ??= last;
  }
  memory.parked = keepsFocus && !memory.focus ? last : undefined;

  for (const item of tree.live) {
    if (!item.component.data.autoFocus || memory.openers.some(({ id }) => id === item.id)) continue;
    const first = controls.find((control) => control.isWithin(item) && !isUnchosen(control));
    if (!first) continue;
    memory.openers = [...memory.openers, { id: item.id, before }];
    const { showsFocus } = memory;
    turn.reach(first);
    memory.showsFocus = showsFocus;
  }
  if (turn.focused) memory.focusIndex = controls.indexOf(turn.focused);
}

/** The control after the focused one in the order of Tab, or before it, going round at the ends. */
export function nextControl({ tree: { controls }, focused }: Turn, by: number): Item | undefined {
  return focused ? controls.at((controls.indexOf(focused) + by) % controls.length) : controls[0];
}

/** Moves the focus to the nearest control in a direction. */
export function moveFocus(turn: Turn, from: Item, { x, y }: XY): void {
  const others = turn.tree.controls.filter((item) => item !== from);
  // A pane or a window is searched, and scrolled to its end, before the focus leaves it.
  for (const scope of from.lineage.slice(1)) {
    if (!scope.control?.scrolls && !scope.component.data.floats) continue;
    const inside = others.filter((item) => item.isWithin(scope));
    const target = nearest(from.bounds, inside, (item) => item.bounds, x, y);
    if (target) return turn.reach(target);
    if (turn.send(scope, { type: 'step', x, y })) return;
  }
  const inSight = others.filter(({ shown }) => shown.width * shown.height > 0);
  const target = nearest(from.shown, inSight, (item) => item.shown, x, y) ?? (y ? nextControl(turn, y) : undefined);
  if (target) turn.reach(target);
}

function nearest(from: Rectangle, items: Item[], boxOf: (item: Item) => Rectangle, x: number, y: number) {
  let best: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const box = boxOf(item);
    const [right, left] = [box.x - from.right, from.x - box.right];
    const [below, above] = [box.y - from.bottom, from.y - box.bottom];
    const ahead = x ? (x > 0 ? right : left) : y > 0 ? below : above;
    const aside = x ? Math.max(0, below + 1, above + 1) : Math.max(0, right + 1, left + 1);
    // Down from the foot of one column goes to the head of the next, not to whatever of it hangs lower.
    if (ahead < 0 || (y && aside > 0 && !sharesColumn(item, from))) continue;
    const cost = ahead + SIDEWAYS_COST * aside;
    if (cost < least) [best, least] = [item, cost];
  }
  return best;
}

/** Whether the row that holds an item reaches across to a box. */
const sharesColumn = ({ parent }: Item, box: Rectangle) =>
  !!parent && parent.bounds.x < box.right && box.x < parent.bounds.right;
