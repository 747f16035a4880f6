// Steps a game through the real pure frame, with no element.
import { bootGame } from '../../src/game/boot.js';
import { startGame, stepGame } from '../../src/game/frame.js';
import { environment } from '../render/stage.js';

export function play(parts) {
  const game = bootGame({ name: 'test', ...parts }, {});
  const { width, height, magnification } = game.config;
  const launch = { seed: 1, flags: {}, width: width / magnification, height: height / magnification };
  let state = startGame(game, launch, environment);
  const run = {
    step: (...events) => (({ state } = stepGame(game, state, 1 / 60, events, environment)), run),
    frames: (count) => (count ? run.step().frames(count - 1) : run),
    get context() {
      return state.context;
    },
    get model() {
      return state.model;
    },
  };
  return run.step();
}
