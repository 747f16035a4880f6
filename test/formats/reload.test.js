import { expect } from '@open-wc/testing';
import { defineGame } from 'game-canvas';
import { Format, TileMap } from 'game-canvas/formats';
import { StateKeeper } from '../../src/runtime/debug/keep-state.js';
import { embed, pixelOf } from '../runtime/embed.js';
import { FIXTURES } from './files.js';

describe('A changed map in the model, when the code is swapped', () => {
  it('keeps its changes, and is drawn with the new build’s images', async () => {
    const keeper = new StateKeeper();
    function run() {
      const level = Format.tiled(new URL('cases/hex-odd.tmx', FIXTURES));
      const game = defineGame({
        name: 'reload',
        config: { width: 48, height: 100 },
        assets: [level],
        initialModel: () => ({ maps: [] }),
        updateModel({ assets }, model, { name }) {
          if (name !== 'change') return model;
          const map = assets.get(level);
          return { maps: [map.withTile('ground', 0, 0, map.tilesets[0].tiles.get(1)).withTile('ground', 0, 2)] };
        },
        present: (_, { maps }) => maps.map((map) => TileMap(map)),
        plugins: [keeper.plugin(true)],
      });
      return embed(game);
    }
    const first = await run();
    first.session.send('change');
    first.session.advance(0.01);
    const shown = ({ session }) => [10, 65, 90].map((y) => pixelOf(session, 20, y).slice(0, 3).join());
    const expected = shown(first);
    expect([expected[0], expected[2]]).to.eql(['0,255,0', '0,255,0']);
    first.halt();

    const second = await run();
    expect(shown(second)).to.eql(expected);
    const [map] = second.session.state.model.maps;
    expect([map.tileAt('ground', 0, 0).tile.picture.source.width, map.tileAt('ground', 0, 2)]).to.eql([64, undefined]);
  });
});
