import type { Host } from '../../core/host.js';
import { BUTTONS, type GamepadState } from '../../game/input/gamepad.js';
import { hasFocus } from '../listen.js';
import { beyondDeadZone, padAtRest, padHub, stickAt } from './pad-hub.js';

/** Options of `Gamepads`: the dead zones of sticks and triggers. */
export interface GamepadOptions {
  /** How far a stick must move before it counts, from 0 up to 1. Default 0.2. */
  readonly deadZone?: number;
  /** The same for the triggers. Default 0.05. */
  readonly triggerDeadZone?: number;
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => !!pad?.connected);
  } catch {
    // An insecure page, or a frame that is not allowed gamepads, has none.
    return [];
  }
}

/** Polls the browser's pads. Without the focus, a game sees them connected and at rest. */
export function watchGamepads(host: Host, { deadZone = 0.2, triggerDeadZone = 0.05 }: GamepadOptions): void {
  function read({ index, axes, buttons }: Gamepad): GamepadState {
    const trigger = (button?: GamepadButton) =>
      Math.round(beyondDeadZone(button?.value ?? 0, triggerDeadZone) * 32) / 32;
    return {
      pad: index,
      buttons: BUTTONS.filter((_, button) => buttons[button]?.pressed),
      leftStick: stickAt(axes[0] ?? 0, axes[1] ?? 0, deadZone),
      rightStick: stickAt(axes[2] ?? 0, axes[3] ?? 0, deadZone),
      leftTrigger: trigger(buttons[6]),
      rightTrigger: trigger(buttons[7]),
    };
  }
  host.service(padHub).sources.push(() => {
    const isFocused = hasFocus(host.stage) && document.hasFocus();
    return connectedPads().map((pad) => (isFocused ? read(pad) : padAtRest(pad.index)));
  });
}
