import { resolve } from 'node:path';
import type { Plugin } from 'rollup';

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
  const files = games.map((game) => resolve(game));
  return {
    name: 'game-canvas:registration',
    enforce: 'pre',

    async resolveId(specifier, importer, options) {
      if (specifier.startsWith(PREFIX)) return specifier;
      if (files.length === 0 || importer?.startsWith(PREFIX) || specifier.startsWith('\0')) return null;
      const target = await this.resolve(specifier, importer, { ...options, skipSelf: true });
      return target && files.includes(resolve(target.id)) ? PREFIX + target.id + SUFFIX : target;
    },

    load: (id) => (id.startsWith(PREFIX) ? wrapperFor(id.slice(PREFIX.length, -SUFFIX.length), debug) : null),
  };
}
