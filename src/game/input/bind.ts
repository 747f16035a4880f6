// The `Bind` namespace: what an `InputMapping` can bind an action to, besides single keys.
import type { Rectangle } from '../../math/rectangle.js';
import type { Point } from '../../math/vector2.js';
import { toBinding, type Binding } from './binding.js';
import { analogValue, type GamepadButtonName } from './gamepad.js';

/** As with a key, a press that is over within the frame still counts for that frame. */
const countingTaps = ({ size, value, startsWith }: Binding): Binding => ({
  size,
  startsWith,
  value: (input) => value(input) || +!!input.presses?.some((event) => startsWith(event, input)),
});

/** A gamepad's button, trigger or stick direction: on any pad, unless one is named. */
export function button(name: GamepadButtonName, { pad }: { readonly pad?: number } = {}): Binding {
  const fits = (from: { pad: number }) => pad === undefined || from.pad === pad;
  return countingTaps({
    size: 1,
    value: ({ gamepads }) =>
      Math.max(0, ...gamepads.filter(fits).map((state) => analogValue(state, name) || +state.buttons.includes(name))),
    startsWith: (event) => event.type === 'GamepadButtonDown' && event.button === name && fits(event),
  });
}

/** A mouse button (default: the main one), a finger or a pen: anywhere, or within an area in game pixels. */
export function pointer({ button = 0, area }: { readonly button?: number; readonly area?: Rectangle } = {}): Binding {
  const fits = ({ position }: { position: Point }) => !area || area.contains(position);
  return countingTaps({
    size: 1,
    value: ({ pointers }) => +pointers.some((held) => held.buttons.includes(button) && fits(held)),
    startsWith: (event) => event.type === 'PointerDown' && event.button === button && fits(event),
  });
}

/** A combination, as in `Bind.all('ShiftLeft', 'KeyS')`. It starts with the last one, while the others are held. */
export function all(first: Binding | string, ...rest: (Binding | string)[]): Binding {
  const parts = [first, ...rest].map(toBinding);
  const value: Binding['value'] = (input) => Math.min(...parts.map((part) => part.value(input)));
  return {
    size: parts.reduce((sum, part) => sum + part.size, 0),
    value,
    startsWith: (event, input) =>
      parts.at(-1)!.startsWith(event, input) && parts.slice(0, -1).every((part) => part.value(input) > 0),
  };
}

/** Any one of several, as part of a combination: `Bind.all(Bind.any('ShiftLeft', 'ShiftRight'), 'KeyS')`. */
export function any(...choices: (Binding | string)[]): Binding {
  const parts = choices.map(toBinding);
  return {
    size: Math.max(1, ...parts.map((part) => part.size)),
    value: (input) => Math.max(0, ...parts.map((part) => part.value(input))),
    startsWith: (event, input) => parts.some((part) => part.startsWith(event, input)),
  };
}
