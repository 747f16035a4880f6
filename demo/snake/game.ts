/**
 * Snake
 *
 * Eat, grow, and keep clear of the walls and yourself. Steer with the arrow keys, or swipe.
 */
import { BundleLoader, Gamepads, Outcome, Particles, Replay, Store, defineGame } from 'game-canvas';
import { apple, sounds } from './assets.js';
import { Go, SetOptions, ShowOptions, Start, goTo } from './menus.js';
import { flags, initialModel } from './model.js';
import { gameOver } from './scenes/game-over.js';
import { loading } from './scenes/loading.js';
import { paused } from './scenes/paused.js';
import { play, startRound } from './scenes/play.js';
import { title } from './scenes/title.js';
import { SCREEN, board, colors } from './view.js';

export default defineGame({
  name: 'snake',
  version: '1',
  flags,
  config: {
    width: SCREEN.width * 3,
    height: SCREEN.height * 3,
    magnification: 3,
    clearColor: colors.night,
    captureTouch: true,
    captureKeys: true,
  },
  assets: [apple],
  events: [Start, Go, ShowOptions, SetOptions],
  initialModel: () => Outcome.of(initialModel).addGlobalEvents(Store.Load('best')),
  updateModel(_context, model, event) {
    switch (event.type) {
      case 'StoreLoaded':
        return typeof event.value === 'number' ? { ...model, best: event.value } : model;
      case 'Start':
        return startRound(model);
      case 'Go':
        return goTo(model, event.place);
      case 'ShowOptions':
        return { ...model, showsOptions: event.shown };
      case 'SetOptions':
        return { ...model, options: { ...model.options, ...event.changes } };
      default:
        return model;
    }
  },
  present: () => board,
  scenes: [loading, title, play, paused, gameOver],
  subSystems: [BundleLoader({ bundles: { sounds: Object.values(sounds) }, preload: ['sounds'] }), Particles()],
  plugins: [Gamepads(), Replay()],
});
