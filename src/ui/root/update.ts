import type { AnyEvent, GlobalEvent, GlobalEventMap } from '../../core/event.js';
import type { UIContext } from '../context.js';
import { keepTree } from '../layout/recent-trees.js';
import { Tree } from '../layout/tree.js';
import { isSame } from '../same.js';
import type { Widget } from '../widget.js';
import { settleFocus } from './focus.js';
import { buttonDown, buttonUp, isHeld, repeatHeld } from './keys.js';
import type { Kept, Memory } from './memory.js';
import { pointerDown, pointerMove, pointerUp, wheel } from './pointer.js';
import { Turn } from './turn.js';

/** A handler for each type of event, which returns whether the UI consumed it. */
const HANDLERS: { [Type in keyof GlobalEventMap]?: (turn: Turn, event: GlobalEventMap[Type]) => boolean } = {
  PointerDown: pointerDown,
  PointerMove: pointerMove,
  PointerUp: pointerUp,
  Wheel: wheel,
  // A phone's keyboard may give its Enter no code.
  KeyDown: (turn, { code, key }) => buttonDown(turn, code, !code && key === 'Enter'),
  KeyUp: (turn, { code }) => buttonUp(turn, code, 'keyboard'),
  GamepadButtonDown: (turn, { button }) => buttonDown(turn, button),
  GamepadButtonUp: (turn, { button }) => buttonUp(turn, button, 'gamepad'),
  ControlFocus(turn, { id }) {
    const item = controlOf(turn, id);
    if (!item) turn.focus(undefined);
    else if (item !== turn.focused) turn.reach(item);
    return !!item;
  },
  ControlClick(turn, { id }) {
    const item = controlOf(turn, id);
    if (!item) return false;
    turn.send(item, { type: 'press' });
    turn.send(item, { type: 'release' });
    turn.send(item, { type: 'click', device: 'assistive' });
    return true;
  },
  ControlInput(turn, { id, value, anchor, head }) {
    const item = controlOf(turn, id);
    return !!item && turn.send(item, { type: 'set', value: `${value}`, anchor, head });
  },
  FocusChange(turn, { focused }) {
    const { memory } = turn;
    memory.showsFocus = focused && memory.presses.length === 0;
    if (!focused) {
      // Coming back by Tab starts from the top again.
      turn.focus(undefined);
      memory.openers = memory.openers.filter(({ id }) => turn.tree.find(id)?.component.data.floats);
    }
    return false;
  },
  FrameTick(turn) {
    const { memory, tree } = turn;
    // A release is missed if the game stopped updating this interface in between.
    for (const press of memory.presses) if (!isHeld(tree.context.frame.input, press.by)) turn.release(press);
    memory.values = ageValues(turn);
    memory.raised = memory.raised.filter((id) => tree.find(id));
    repeatHeld(turn);
    return false;
  },
};

const controlOf = ({ tree }: Turn, id: string) => tree.controls.find((item) => item.id === id);

/** Forgets the values of components that have gone, and those that the game has had time to answer. */
function ageValues({ tree, memory }: Turn): Memory['values'] {
  const values: Record<string, Kept> = {};
  for (const [id, { value, ticks }] of Object.entries(memory.values)) {
    const exists = tree.find(id) || tree.hidden.some((hidden) => `${id}/`.startsWith(`${hidden}/`));
    if (exists && ticks !== 1) values[id] = ticks ? { value, ticks: ticks - 1 } : { value };
  }
  return values;
}

export function updateTree(
  root: Widget<never>,
  memory: Memory,
  context: UIContext,
  event: GlobalEvent,
): { memory: Memory; events: readonly AnyEvent[] } {
  const handle = HANDLERS[event.type] as ((turn: Turn, event: GlobalEvent) => boolean) | undefined;
  // A click comes straight after its release, and belongs to whoever took that.
  if (!handle)
    return { memory: memory.took && event.type !== 'Click' ? { ...memory, took: false } : memory, events: [] };
  const turn = new Turn(new Tree(root, memory, context), !!root.data.hud);
  settleFocus(turn);
  turn.memory.took = handle(turn, event);
  // Values are three levels down: `values`, a component's id, and `value`.
  if (event.type !== 'FrameTick' || turn.events.length > 0 || !isSame(turn.memory, memory, 3)) return turn;
  keepTree(root, turn.tree);
  return { memory, events: [] };
}
