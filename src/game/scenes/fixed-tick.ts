import { SLACK } from '../../time/progress.js';
import type { Context } from '../context.js';
import type { InputState } from '../input/input-state.js';

/** The input that lasts only one frame. */
type Presses = Pick<InputState, 'pressedKeys' | 'wheel'>;

/** How a scene with a `tickRate` divides one frame. */
export interface Ticks {
  readonly rate: number;
  /** How many ticks fall in the frame. */
  readonly count: number;
  /** How much of the next tick has passed, from 0 up to 1. */
  readonly fraction: number;
  /** What was pressed since the last frame with a tick. */
  readonly presses: Presses;
}

export function countTicks(last: Ticks | undefined, rate: number, delta: number, input: InputState): Ticks {
  const due = (last?.fraction ?? 0) + delta * rate;
  const count = Math.floor(due + SLACK * rate);
  const unheard = last?.count === 0 && last.presses;
  const { pressedKeys, wheel } = input;
  const presses = unheard
    ? { pressedKeys: [...unheard.pressedKeys, ...pressedKeys], wheel: unheard.wheel.add(wheel) }
    : { pressedKeys, wheel };
  return { rate, count, fraction: Math.max(due - count, 0), presses };
}

/** The context for each tick of the frame. Each press reaches exactly one tick, however the frames fall. */
export function tickContexts(context: Context, { rate, count, fraction, presses }: Ticks): Context[] {
  const none: Presses = { pressedKeys: [], wheel: presses.wheel.subtract(presses.wheel) };
  return [...Array(count).keys()].map((tick) => ({
    ...context,
    time: { running: context.time.running - (fraction + count - 1 - tick) / rate, delta: 1 / rate },
    input: { ...context.input, ...(tick ? none : presses) },
  }));
}
