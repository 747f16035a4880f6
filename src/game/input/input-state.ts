import type { GlobalEvent } from '../../core/event.js';
import { Point, Vector2 } from '../../math/vector2.js';
import type { GamepadState } from './gamepad.js';
import type { PointerKind } from './input-events.js';

/** One mouse, finger or pen, with its position in game pixels. */
export interface PointerState {
  readonly id: number;
  readonly kind: PointerKind;
  readonly position: Point;
  /** The buttons that are held. */
  readonly buttons: readonly number[];
  /** Whether the main button, finger or pen is down. */
  readonly isDown: boolean;
}

/** The state of the input devices, after all of this frame's input. */
export interface InputState {
  /** The codes of the held keys, oldest first. */
  readonly keys: readonly string[];
  /** The codes of the keys that went down in this frame, even if they are already up again. */
  readonly pressedKeys: readonly string[];
  /** @internal The pointer and gamepad buttons that went down in this frame, even if they are already up again. */
  readonly presses?: readonly GlobalEvent[];
  /** The pointer that acted last. It keeps its position after it leaves. */
  readonly pointer: PointerState;
  /** Every pointer over the game or dragging from it. */
  readonly pointers: readonly PointerState[];
  /** How far the wheel turned in this frame. */
  readonly wheel: Vector2;
  /** Empty unless the game lists the `Gamepads` or `TouchControls` plugin. */
  readonly gamepads: readonly GamepadState[];
  readonly focused: boolean;
}

export const NO_INPUT: InputState = {
  keys: [],
  pressedKeys: [],
  pointer: { id: 0, kind: 'mouse', position: Point.zero, buttons: [], isDown: false },
  pointers: [],
  wheel: Vector2.zero,
  gamepads: [],
  focused: false,
};

const without = <T>(items: readonly T[], item: T) => items.filter((other) => other !== item);

/** Clears the input that lasts only one frame, such as key presses and wheel movement. */
export const settleInput = (input: InputState): InputState =>
  input.pressedKeys.length > 0 || input.presses || input.wheel !== Vector2.zero
    ? { ...input, pressedKeys: [], presses: undefined, wheel: Vector2.zero }
    : input;

export function foldInput(input: InputState, event: GlobalEvent): InputState {
  if (event.type === 'PointerDown' || event.type === 'GamepadButtonDown') {
    input = { ...input, presses: [...(input.presses ?? []), event] };
  }
  switch (event.type) {
    case 'KeyDown':
      return {
        ...input,
        keys: [...without(input.keys, event.code), event.code],
        pressedKeys: [...input.pressedKeys, event.code],
      };
    case 'KeyUp':
      return { ...input, keys: without(input.keys, event.code) };
    case 'PointerDown':
    case 'PointerMove':
    case 'PointerUp': {
      const { id, kind, position } = event;
      const known = input.pointers.find((pointer) => pointer.id === id);
      let buttons = known?.buttons ?? [];
      if (event.type !== 'PointerMove') buttons = without(buttons, event.button);
      if (event.type === 'PointerDown') buttons = [...buttons, event.button];
      const pointer = { id, kind, position, buttons, isDown: buttons.includes(0) };
      const pointers = input.pointers.map((other) => (other === known ? pointer : other));
      return { ...input, pointer, pointers: known ? pointers : [...pointers, pointer] };
    }
    case 'PointerLeave':
      return { ...input, pointers: input.pointers.filter((pointer) => pointer.id !== event.id) };
    case 'Wheel':
      return { ...input, wheel: input.wheel.add(event.delta) };
    case 'GamepadsChange':
      return { ...input, gamepads: event.gamepads };
    case 'FocusChange':
      return { ...input, focused: event.focused };
    default:
      return input;
  }
}
