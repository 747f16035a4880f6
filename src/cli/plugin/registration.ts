import { realpathSync } from 'node:fs';
import type { Plugin } from 'rollup';
import { messageOf } from '../../core/error.js';
import { findEntry } from '../entry.js';
import { isFile } from '../files.js';
import { isEngineModule } from './engine.js';

const [PREFIX, SUFFIX] = ['\0game-canvas-game:', '.registered'];

const wrapperFor = (file: string, debug: boolean) => `
  import given from ${JSON.stringify(file)};
  import 'game-canvas/element';
  import { register } from 'game-canvas';
  ${debug ? "import { withDebug } from 'game-canvas/debug';" : ''}
  const game = ${debug ? 'withDebug(given)' : 'given'};
  register(game);
  export * from ${JSON.stringify(file)};
  export default game;
`;

/** Makes each of these modules, when imported or used as the input, define the element and register its game. */
export function registration(games: readonly string[], debug: boolean): Plugin & { enforce: 'pre' } {
  /** Real paths, since a bundler may or may not follow a symbolic link. */
  let files: string[] = [];
  return {
    name: 'game-canvas:registration',
    enforce: 'pre',

    buildStart() {
      files = games.map((game) => {
        try {
          return isFile(game) ? realpathSync(game) : findEntry(game);
        } catch (error) {
          return this.error(`The games option names "${game}". ${messageOf(error)}`);
        }
      });
    },

    async resolveId(specifier, importer, options) {
      if (specifier.startsWith(PREFIX)) return specifier;
      if (files.length === 0 || importer?.startsWith(PREFIX) || specifier.startsWith('\0')) return null;
      if (importer && isEngineModule(importer)) return null;
      const target = await this.resolve(specifier, importer, { ...options, skipSelf: true });
      const isGame = target && isFile(target.id) && files.includes(realpathSync(target.id));
      return isGame ? PREFIX + target.id + SUFFIX : target;
    },

    load: (id) => (id.startsWith(PREFIX) ? wrapperFor(id.slice(PREFIX.length, -SUFFIX.length), debug) : null),
  };
}
