import type { Frame, GameState } from '../game/frame.js';
import { findDifference, watchForChange } from './compare.js';

/** Is told what is impure, and what to do about it. */
export type ReportImpurity = (problem: string) => void;

/** Ends the wait under a test's fake clock, which stands still. */
const MOST_CLOCK_READINGS = 100_000;

const modelsOf = ({ model, viewModel, parts, emitted }: GameState) => ({ model, viewModel, parts, emitted });

/** Within one millisecond, a game that reads the date would give the same result twice. */
function afterClockTick<Result>(run: () => Result): Result {
  const start = +new Date();
  for (let i = 0; ; i++) if (i === MOST_CLOCK_READINGS || +new Date() !== start) return run();
}

function runTwice<Result>(
  what: string,
  run: () => Result,
  again: () => Result,
  shown: (result: Result) => object,
  report: ReportImpurity,
  findChange?: () => string | undefined,
): Result {
  const result = run();
  const changed = findChange?.();
  if (changed) {
    report(
      `${changed.slice(1)} was changed in place in ${what}. Return a changed copy, and leave the old value as it is.`,
    );
    return result;
  }
  const path = findDifference(shown(result), shown(afterClockTick(again)));
  if (path) {
    report(
      `${path.slice(1)} came out differently when ${what} was run twice. ` +
        'Use context.dice and context.time, not Math.random, Date or a variable outside the model.',
    );
  }
  return result;
}

/** Starts a game, and reports it if starting `again` gives other models. */
export const checkedStart = (start: () => GameState, again: () => GameState, report: ReportImpurity): GameState =>
  runTwice('the start', start, again, modelsOf, report);

/** Steps a game, and reports it if that changes the state `before`, or if stepping `again` gives another result. */
export function checkedStep(before: GameState, step: () => Frame, again: () => Frame, report: ReportImpurity): Frame {
  const shown = ({ state, commands }: Frame) => ({ ...modelsOf(state), commands });
  const findChange = watchForChange({ ...modelsOf(before), startupData: before.context.startupData });
  return runTwice(`frame ${before.frame + 1}`, step, again, shown, report, findChange);
}

/** How a headless run reports. */
export const throwImpurity: ReportImpurity = (problem) => {
  throw new Error(`The game is not pure: ${problem}`);
};
