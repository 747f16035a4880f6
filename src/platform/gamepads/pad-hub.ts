import type { Host } from '../../core/host.js';
import { gamepadEvents, withStickDirections, type GamepadState } from '../../game/input/gamepad.js';
import { Vector2 } from '../../math/vector2.js';

/** Sticks are quantised to this many steps: too fine to feel, and compact in a replay. */
const STEPS = 64;

/** Rescales what lies beyond the dead zone to run from 0 to 1, so that slow movement is still possible. */
export const beyondDeadZone = (amount: number, deadZone: number): number =>
  Math.min(1, Math.max(0, (amount - deadZone) / (1 - deadZone)));

/** A stick's position with a round dead zone, which keeps the direction as it is. */
export function stickAt(x: number, y: number, deadZone: number): Vector2 {
  const length = Math.hypot(x, y);
  const coarse = (part: number) => (((part / length) * beyondDeadZone(length, deadZone) * STEPS) | 0) / STEPS;
  return Vector2(coarse(x), coarse(y));
}

export const padAtRest = (pad: number): GamepadState => ({
  pad,
  buttons: [],
  leftStick: Vector2.zero,
  rightStick: Vector2.zero,
  leftTrigger: 0,
  rightTrigger: 0,
});

/** Gathers real and on-screen pads, and tells the game what changed. */
export function padHub(host: Host) {
  const sources: (() => GamepadState[])[] = [];
  let before: readonly GamepadState[] = [];

  function poll() {
    const after = sources
      .flatMap((read) => read())
      .sort((a, b) => a.pad - b.pad)
      .map((state) =>
        withStickDirections(
          state,
          before.find(({ pad }) => pad === state.pad),
        ),
      );
    for (const event of gamepadEvents(before, after)) host.emit(event);
    before = after;
  }
  return { sources, poll, beforeFrame: poll };
}
