import { safeArea } from '../game/safe-area.js';
import { watchGamepads, type GamepadOptions } from '../platform/gamepads/real-pads.js';
import { addTouchControls, type TouchControlOptions } from '../platform/gamepads/touch-pad.js';
import type { GamePlugin } from './define-game.js';

/** The plugin that reads gamepads into events and `context.input.gamepads`, while the game has focus. */
/* @__NO_SIDE_EFFECTS__ */
export function Gamepads(options: GamepadOptions = {}): GamePlugin {
  for (const [name, value = 0] of Object.entries(options)) {
    if (!(value >= 0 && value < 1)) throw new RangeError(`Gamepads: ${name} is ${value}. Use 0 up to 1, such as 0.2.`);
  }
  return { name: 'gamepads', attach: ({ host }) => watchGamepads(host, options) };
}

/** The plugin that shows a stick and buttons on touch screens. The game sees them as gamepad -1. */
/* @__NO_SIDE_EFFECTS__ */
export const TouchControls = (options: TouchControlOptions = {}): GamePlugin => ({
  name: 'touch controls',
  attach(session) {
    session.hook('observe', {
      // By then the picture is on the stage, and the controls go over it.
      begin(next, launch) {
        addTouchControls(session.host, options, () => safeArea(session.state.context));
        return next(launch);
      },
    });
  },
});
