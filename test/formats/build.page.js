import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { PNG } from 'pngjs';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { screenshot, usePages } from '../support/page.js';

const folder = mkdtempSync(join(tmpdir(), 'game-canvas formats '));
cpSync(new URL('fixtures', import.meta.url), folder, { recursive: true });
after(() => rmSync(folder, { recursive: true }));

const write = (name, content) => writeFileSync(join(folder, name), content);
const address = (name) => `new URL('./${name}', import.meta.url)`;

function build(assets, { present = 'Formats.TileMap(assets[0])', ...options } = {}) {
  write(
    'game.js',
    `import { Asset, RGBA, defineGame } from 'game-canvas';
    import * as Formats from 'game-canvas/formats';
    import { Format } from 'game-canvas/formats';
    const assets = ${assets};
    export default defineGame({
      name: 'map',
      config: { width: 96, height: 80, clearColor: RGBA.Black },
      assets,
      present: () => ${present},
    });`,
  );
  return buildGame({ entry: join(folder, 'game.js'), minify: false, ...options });
}

const carries = ({ modules }, pattern) => [...modules].some(([id, code]) => code && pattern.test(id));

describe('A built game that uses formats', () => {
  const routes = {};
  const site = usePages(routes);

  /** Plays a game of tilesets.tmx, checks it against Tiled's picture, and gives what it fetched besides itself. */
  async function play({ code, files }, headers) {
    for (const [name, content] of [['map.js', code], ...files]) routes[`/games/${name}`] = content;
    const body = `<game-canvas game="map" start="manual" style="position: fixed; top: 0; left: 0"></game-canvas>
      <script type="module" src="/games/map.js"></script>`;
    const page = await site.open(body, { bare: true, headers });
    await page.evaluate(async () => {
      const stepping = setInterval(window.step, 5);
      await document.querySelector('game-canvas').launch();
      clearInterval(stepping);
    });
    const shown = await screenshot(page);
    const { data, width, height } = PNG.sync.read(readFileSync(join(folder, 'tilesets.png')));
    for (let i = 0; i < width * height; i++) {
      assert.equal(shown.at(i % width, i / width), data.toString('hex', i * 4, i * 4 + 3), `pixel ${i}`);
    }
    return site.server.requests.filter((path) => !['/', '/games/map.js'].includes(path));
  }

  it('is one file, carries a shared image once, and has no physics', async () => {
    // Handed over indirectly, and with an image that takes the address past 2 MB.
    write('art/noise.png', Buffer.concat([readFileSync(join(folder, 'art/small.png')), randomBytes(1.7e6)]));
    write(
      'noisy.tmx',
      readFileSync(join(folder, 'tilesets.tmx'), 'utf8').replace(
        '</map>',
        '<imagelayer visible="0"><image source="art/noise.png"/></imagelayer></map>',
      ),
    );
    const game = await build(`[${address('noisy.tmx')}, ${address('tilesets.tmj')}].map((url) => Format.tiled(url))`);
    assert.deepEqual(await play(game, { 'content-security-policy': "connect-src 'none'" }), []);
    assert.equal(game.code.split('name=spaced.png').length, 2);
    assert.ok(carries(game, /formats.tiled/) && !carries(game, /src.physics/));
  });

  it('leaves the files over the limit beside it', async () => {
    const game = await build(`[Format.tiled(${address('tilesets.tmx')})]`, { inlineLimit: 200 });
    assert.ok(game.files.size >= 2 && game.code.includes('data:image/png'));
    assert.deepEqual((await play(game)).sort(), [...game.files.keys()].map((name) => `/games/${name}`).sort());
  });

  it('carries no XML or zstd code for a sprite sheet, and follows nothing for a plain asset', async () => {
    const sheet = (image) => JSON.stringify({ frames: [{ frame: { x: 0, y: 0, w: 8, h: 8 } }], meta: { image } });
    write('art/hero.json', sheet('D:\\Art\\small.png'));
    write('art/data.json', sheet('tall.png'));
    const game = await build(
      `[Format.aseprite(${address('art/hero.json')}), Asset.json(${address('art/data.json')})]`,
      {
        present: 'Formats.SheetSprite(assets[0])',
      },
    );
    assert.ok(game.code.includes('name=small.png') && !game.code.includes('name=tall.png'));
    assert.ok(!carries(game, /parse-xml|fzstd|formats.tiled/));
  });

  it('carries XML, zstd and blend modes only where a file may need them', async () => {
    const partsOf = (game) => ['parse-xml', 'fzstd', 'blend-modes'].filter((name) => carries(game, RegExp(name)));
    const json = JSON.parse(readFileSync(join(folder, 'tilesets.tmj'), 'utf8'));
    const tiles = [
      { id: 0, image: 'art/one tile.png' },
      { id: 3, image: 'art/é#2.png' },
    ];
    json.tilesets[1] = { firstgid: json.tilesets[1].firstgid, tiles };
    const post = { type: 'template', tileset: { firstgid: 1, tiles }, object: { gid: 4, width: 20, height: 28 } };
    write('post.tj', JSON.stringify(post));
    write('plain.tmj', JSON.stringify(json).replaceAll('art/post.tx', 'post.tj'));
    const plain = `Format.tiled(${address('plain.tmj')})`;

    const lean = await build(`[${plain}, Formats.Format.atlas(${address('cases/renamed.json')},)]`, {
      inlineLimit: 99,
    });
    assert.deepEqual([partsOf(lean), lean.warnings], [[], []]);
    await play(lean);

    const all = ['parse-xml', 'fzstd', 'blend-modes'];
    const games = [
      // The tileset of the first is XML.
      [`[Format.tiled(${address('tilesets.tmj')}), Format.tiled(${address('flips.tmj')})]`, ['parse-xml', 'fzstd']],
      [`[Format.tiled(${address('cases/blend-mode.tmx')}), Format.tiledJson('a.tmj')]`, ['parse-xml', 'blend-modes']],
      [`[${plain}, Format.tiled('later.tmj')]`, all],
      [`[Format.tiled((${address('plain.tmj')}))]`, all],
      [`[((Format) => ${plain})(globalThis.other ?? Formats.Format)]`, all],
    ];
    for (const [assets, parts] of games) assert.deepEqual(partsOf(await build(assets)), parts, assets);
  });

  it('warns of what a reader passes over, and of nothing for a reader that was not meant', async () => {
    const [map, sheet] = ['widened-image.tmx', 'ase-split-layers.json'].map((name) => address(`cases/${name}`));
    const { warnings } = await build(`[Format.tiled(${map}), ...[${sheet}].map(Format.aseprite)]`);
    assert.equal(warnings.length, 2);
    assert.match(warnings[1], /widened-image\.tmx, line 3, <tileset>: the tileset was saved with 2 columns/);
  });

  it('fails to build with the file, the place and the cause, and watches for the missing file', async () => {
    write('broken.tmx', readFileSync(join(folder, 'tilesets.tmx'), 'utf8').replace('collection.tsx', 'gone.tsx'));
    await assert.rejects(build(`[Format.tiled(${address('broken.tmx')})]`), ({ message, watchFiles }) => {
      assert.match(message, /broken\.tmx, line \d+, <tileset>: "art\/gone\.tsx" could not be loaded/);
      return watchFiles.some((file) => file.endsWith('gone.tsx'));
    });
  });
});
