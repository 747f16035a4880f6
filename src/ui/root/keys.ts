import type { InputState } from '../../game/input/input-state.js';
import type { XY } from '../../math/vector2.js';
import type { Device } from '../view.js';
import { moveFocus, nextControl } from './focus.js';
import type { Turn } from './turn.js';

// Keys go by their codes and gamepad buttons by their names, which never clash.
const CONFIRM = /^(Enter|NumpadEnter|Space|A)$/;
const CANCEL = /^(Escape|B)$/;
const DIRECTION = /^(?:Arrow|LeftStick|)(Up|Down|Left|Right)$/;
const DIRECTIONS: Record<string, XY> = {
  Up: { x: 0, y: -1 },
  Down: { x: 0, y: 1 },
  Left: { x: -1, y: 0 },
  Right: { x: 1, y: 0 },
};
const PAGES: Record<string, number | undefined> = { PageUp: -1, PageDown: 1, Home: -Infinity, End: Infinity };
const SHOULDERS: Record<string, number | undefined> = { LB: -1, RB: 1 };

/** Seconds before a held direction repeats, and between repeats. */
const [REPEAT_DELAY, REPEAT_INTERVAL] = [0.4, 0.08];

export const isHeld = ({ keys, gamepads, pointers }: InputState, by: string | number): boolean =>
  keys.some((code) => code === by) ||
  gamepads.some(({ buttons }) => buttons.some((button) => button === by)) ||
  pointers.some(({ id, isDown }) => id === by && isDown);

export function buttonDown(turn: Turn, by: string, confirms = false): boolean {
  const { memory, focused, tree } = turn;
  if (turn.isHud && !focused && !tree.modal) return false;
  if (CANCEL.test(by)) return cancel(turn);

  if (DIRECTION.test(by) || SHOULDERS[by]) {
    const next = nextControl(turn, SHOULDERS[by] ?? 1);
    if (!next) return false;
    if (SHOULDERS[by] || !focused) turn.reach(next);
    else step(turn, by, REPEAT_DELAY);
    return true;
  }
  if (!focused) return false;
  if (PAGES[by]) return turn.bubble(focused, { type: 'page', pages: PAGES[by] });
  if (!confirms && !CONFIRM.test(by)) return false;
  turn.reach(focused);
  if (memory.presses.some(({ id }) => id === focused.id)) return true;
  memory.presses = [...memory.presses, { id: focused.id, by }];
  turn.send(focused, { type: 'press' });
  return true;
}

/** A click comes on release, so that the key which closed a menu is not still down when play begins. */
export function buttonUp(turn: Turn, by: string, device: Device): boolean {
  if (turn.memory.repeat?.by === by) turn.memory.repeat = undefined;
  const press = turn.pressBy(by);
  const item = press && turn.release(press);
  if (item) turn.send(item, { type: 'click', device });
  return !!press;
}

export function repeatHeld(turn: Turn): void {
  const { repeat } = turn.memory;
  const { input, time } = turn.tree.context.frame;
  if (!repeat || !turn.focused || !isHeld(input, repeat.by)) turn.memory.repeat = undefined;
  else if (time.running >= repeat.at) step(turn, repeat.by, REPEAT_INTERVAL);
}

function step(turn: Turn, by: string, wait: number) {
  const focused = turn.focused!;
  const direction = DIRECTIONS[DIRECTION.exec(by)![1]];
  turn.memory.repeat = { by, at: turn.tree.context.frame.time.running + wait };
  turn.memory.showsFocus = true;
  if (!turn.send(focused, { type: 'step', ...direction })) moveFocus(turn, focused, direction);
}

function cancel(turn: Turn): boolean {
  const { memory, focused, tree } = turn;
  if (memory.engaged) memory.engaged = false;
  else if (turn.bubble(focused ?? tree.modal ?? tree.items[0], { type: 'cancel' })) return true;
  else if (turn.isHud && !tree.modal) turn.focus(undefined);
  else return false;
  return true;
}
