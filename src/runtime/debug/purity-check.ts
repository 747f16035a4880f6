import { startGame, stepGame } from '../../game/frame.js';
import { checkedStart, checkedStep } from '../../headless/purity.js';
import type { GamePlugin } from '../define-game.js';

/** The share of game time that checking may take, and how many milliseconds of it may be saved up. */
const [SHARE, MOST_SAVED] = [0.15, 100];

/** A plugin that runs frames twice, as many as there is time for, and warns of the first that is not pure. */
export const purityCheck = (): GamePlugin => ({
  name: 'purity-check',
  attach(session) {
    let allowance = MOST_SAVED;
    let hasWarned = false;
    function warn(problem: string) {
      hasWarned = true;
      console.warn(`<game-canvas game="${session.definition.name}">: the game is not pure: ${problem}`);
    }

    // Added last, this runs inside the recorder's hook, so the recorder sees each frame once.
    session.hook('record', {
      begin: (next, launch) =>
        checkedStart(
          () => next(launch),
          () => startGame(session.game, launch, session.environment),
          warn,
        ),
      step(next, delta, events) {
        allowance = Math.min(allowance + delta * 1000 * SHARE, MOST_SAVED);
        if (hasWarned || allowance < 0) return next(delta, events);
        const { game, state, environment } = session;
        const start = performance.now();
        const again = () => stepGame(game, state, delta, events, environment);
        const frame = checkedStep(state, () => next(delta, events), again, warn);
        allowance -= performance.now() - start;
        return frame;
      },
    });
  },
});
