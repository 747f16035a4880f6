import { type Game, type GamePlugin, defineGame } from '../define-game.js';

/** The same game with one more plugin. */
export function addPlugin<Given extends Game>(game: Given, plugin: GamePlugin): Given {
  if (!game?.definition) throw new TypeError('The default export is not a game. Export what defineGame returns.');
  const { definition } = game;
  return defineGame({ ...definition, plugins: [...(definition.plugins ?? []), plugin] }) as Given;
}
