// Steps a game's pure frame, a twentieth of a second at a time.
import { Outcome } from 'game-canvas';
import { AssetTable } from '../../src/core/asset-table.js';
import { bootGame } from '../../src/game/boot.js';
import { startGame, stepGame } from '../../src/game/frame.js';

export const environment = { assets: new AssetTable(), measure: (_, compute) => compute() };

export function start(definition, flags = {}) {
  const game = bootGame({ name: 'test', ...definition }, flags);
  const run = {
    game,
    state: startGame(game, { seed: 1, flags, width: 100, height: 50, reducedMotion: false }, environment),
    delta: 0.05,
    step: (...events) => Object.assign(run, stepGame(game, run.state, run.delta, events, environment)),
  };
  return run;
}

export const logged = (_, log, { type }) => [...log, type];
export const emit = (state, ...events) => Outcome.of(state, events);
/** Emits whatever a `Do` event carries. */
export const obey = (_, model, event) => (event.type === 'Do' ? emit(model, ...event.events) : model);
export const Do = (...events) => ({ type: 'Do', events });
