import type { GlobalEvent } from '../../core/event.js';
import type { Vector2 } from '../../math/vector2.js';

/** In the order of the standard layout. They are named by their place on an Xbox pad: `A` is the bottom one of four. */
// prettier-ignore
export const BUTTONS = [
  'A', 'B', 'X', 'Y', 'LB', 'RB', 'LT', 'RT', 'Back', 'Start', 'LeftStick', 'RightStick',
  'Up', 'Down', 'Left', 'Right', 'Home',
] as const;

/** A stick that is pushed over half way counts as a button too. */
export type StickDirection = `${'Left' | 'Right'}Stick${'Up' | 'Down' | 'Left' | 'Right'}`;

/** A button of the standard layout, named as on an Xbox pad, or a direction of a stick. */
export type GamepadButtonName = (typeof BUTTONS)[number] | StickDirection;

/** One connected pad. */
export interface GamepadState {
  /** The browser's number for it, from 0. The on-screen controls are -1. */
  readonly pad: number;
  /** The buttons that are held. */
  readonly buttons: readonly GamepadButtonName[];
  /** Zero within the dead zone and of length 1 at the rim. y points down. */
  readonly leftStick: Vector2;
  readonly rightStick: Vector2;
  /** From 0 to 1. */
  readonly leftTrigger: number;
  readonly rightTrigger: number;
}

/** A button that went down or up, and on which pad. */
export interface GamepadButtonEvent<Type extends string> {
  readonly type: Type;
  readonly pad: number;
  readonly button: GamepadButtonName;
}

declare module '../../core/event.js' {
  interface GlobalEventMap {
    GamepadButtonDown: GamepadButtonEvent<'GamepadButtonDown'>;
    GamepadButtonUp: GamepadButtonEvent<'GamepadButtonUp'>;
    GamepadConnect: { readonly type: 'GamepadConnect'; readonly pad: number };
    GamepadDisconnect: { readonly type: 'GamepadDisconnect'; readonly pad: number };
    /** `context.input.gamepads` changed. */
    GamepadsChange: { readonly type: 'GamepadsChange'; readonly gamepads: readonly GamepadState[] };
  }
}

/** How far a pad's stick is pushed in a direction, or its trigger pulled: from 0 to 1. Undefined for other buttons. */
export function analogValue(state: Omit<GamepadState, 'buttons'>, button: GamepadButtonName): number | undefined {
  if (button === 'LT') return state.leftTrigger;
  if (button === 'RT') return state.rightTrigger;
  const [side, direction] = button.split('Stick');
  if (!direction) return undefined;
  const { x, y } = side === 'Left' ? state.leftStick : state.rightStick;
  return Math.max(0, { Up: -y, Down: y, Left: -x, Right: x }[direction]!);
}

/** A direction goes down above the first and up below the second, so a stick that trembles presses only once. */
const [PRESS, RELEASE] = [0.55, 0.4];

/** Adds the directions in which the sticks are pushed to the held buttons. */
export function withStickDirections(state: GamepadState, before?: GamepadState): GamepadState {
  const pushed = ['Left', 'Right']
    .flatMap((side) => ['Up', 'Down', 'Left', 'Right'].map((way) => `${side}Stick${way}` as StickDirection))
    .filter((name) => analogValue(state, name)! > (before?.buttons.includes(name) ? RELEASE : PRESS));
  return { ...state, buttons: [...new Set([...state.buttons, ...pushed])] };
}

/** The events that lead from one reading of the pads to the next. */
export function gamepadEvents(before: readonly GamepadState[], after: readonly GamepadState[]): GlobalEvent[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const events: GlobalEvent[] = [{ type: 'GamepadsChange', gamepads: after }];
  for (const pad of new Set([...before, ...after].map((state) => state.pad))) {
    const [was, is] = [before, after].map((states) => states.find((state) => state.pad === pad)?.buttons);
    if (!was) events.push({ type: 'GamepadConnect', pad });
    for (const button of was ?? []) if (!is?.includes(button)) events.push({ type: 'GamepadButtonUp', pad, button });
    for (const button of is ?? []) if (!was?.includes(button)) events.push({ type: 'GamepadButtonDown', pad, button });
    if (!is) events.push({ type: 'GamepadDisconnect', pad });
  }
  return events;
}
