// What each release built and stored must work with today's engine. scripts/freeze-release.js makes the fixtures.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { launch, verifyReplay } from 'game-canvas/headless';
import { World } from 'game-canvas/physics';
import { World as World3D } from 'game-canvas/physics3d';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { screenshot, usePages } from '../support/page.js';

const FIXTURES = 'test/compatibility/fixtures';
const { code: today } = await buildGame({ entry: 'test/compatibility/keeper.js', minify: false });
const gameOf = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
const site = usePages({ '/today.js': today });

for (const version of readdirSync(FIXTURES)) {
  const read = (name) => readFileSync(`${FIXTURES}/${version}/${name}`);
  const json = (name) => JSON.parse(read(name));
  const old = `/${FIXTURES}/${version}/game.js`;

  describe(`what version ${version} made`, () => {
    const pairs = [
      ["its game runs in today's element", '/today.js', old],
      ["its element runs today's game", old, '/today.js'],
    ];
    for (const [title, definer, src] of pairs) {
      it(`${title}, which opens its save`, async () => {
        const body = `<body style="margin:0"><script type="module" src="${definer}"></script><game-canvas start="manual" src="${src}">`;
        const page = await site.open(body, { bare: true });
        const loaded = await page.$eval(
          'game-canvas',
          async (element, saves) => {
            Object.assign(localStorage, saves);
            const heard = new Promise((resolve) => element.addEventListener('game-message', resolve));
            await element.launch();
            step();
            return (await heard).detail.data;
          },
          json('saves.json'),
        );
        assert.deepEqual(loaded, [3, 20, 'KeyA']);
        assert.equal((await screenshot(page)).at(13, 17), '00ff00');
      });
    }

    it("its replay verifies with its own game and with today's", async () => {
      for (const code of [read('game.js'), today]) {
        const { matches, messages } = await verifyReplay(await gameOf(code), new Uint8Array(read('run.replay')));
        assert.deepEqual([matches, messages.map(({ name, data }) => ({ name, data }))], [true, json('messages.json')]);
      }
    });

    it("its game runs and saves in today's headless runner", async () => {
      const { saves, model } = (await launch(await gameOf(read('game.js')))).click(3, 4);
      assert.deepEqual([saves.model.score, saves.model.at.length], [model.score, 5]);
    });

    it('its worlds open whole, and go on', () => {
      for (const [file, { deserialise }] of [
        ['world.json', World],
        ['world3d.json', World3D],
      ]) {
        const { bodies, data } = json(file);
        const bodiesOf = (world) =>
          JSON.parse(
            JSON.stringify(world.colliders.map(({ tag, position, velocity }) => ({ tag, position, velocity }))),
          );
        const world = deserialise(data);
        assert.deepEqual(bodiesOf(world), bodies);
        assert.notDeepEqual(bodiesOf(world.update(0.05).state), bodies);
      }
    });
  });
}
