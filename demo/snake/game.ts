/**
 * Snake
 *
 * Eat, grow, and keep clear of the walls and yourself. Steer with the arrow keys, or swipe.
 */
import { BundleLoader, Gamepads, Outcome, Particles, Replay, Store, defineGame } from 'game-canvas';
import { apple, sounds } from './assets.js';
import { flags, initialModel } from './model.js';
import { gameOver } from './scenes/game-over.js';
import { loading } from './scenes/loading.js';
import { play } from './scenes/play.js';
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
  },
  assets: [apple],
  initialModel: () => Outcome.of(initialModel).addGlobalEvents(Store.Load('best')),
  updateModel: (_context, model, event) =>
    event.type === 'StoreLoaded' && typeof event.value === 'number' ? { ...model, best: event.value } : model,
  present: () => board,
  scenes: [loading, title, play, gameOver],
  subSystems: [BundleLoader({ bundles: { sounds: Object.values(sounds) }, preload: ['sounds'] }), Particles()],
  plugins: [Gamepads(), Replay()],
});
