import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Asset, Fill, Flag, Outcome, PlaySound, RGBA, Rectangle, Scene, SceneEvent } from 'game-canvas';
import { SendToHost, Shape, Startup, Store, defineGame } from 'game-canvas';
import { launch } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';

const folder = mkdtempSync(join(tmpdir(), 'headless-'));
after(() => rmSync(folder, { recursive: true }));

const beep = Asset.audio('never-read.wav');
const walker = defineGame({
  name: 'walker',
  flags: { speed: Flag.number(10) },
  config: { width: 200, height: 100, magnification: 2 },
  assets: [beep],
  initialModel: ({ dice }) => ({ x: 0, luck: dice.rollFloat() }),
  updateModel({ input, time, flags }, model, event) {
    if (event.type === 'Click') return Outcome.of(model, [SendToHost('at', event.position.length), PlaySound(beep)]);
    if (event.type === 'HostMessage') return { ...model, x: event.data };
    if (event.type !== 'FrameTick' || !input.keys.includes('KeyD')) return model;
    return { ...model, x: model.x + flags.speed * time.delta };
  },
  present: (_, { x }) => [false, [Shape.Box(Rectangle(x, 0, 8, 8), Fill.Color(RGBA.White))]],
});

test('a run follows scripted input, and leaves earlier moments as they were', async () => {
  const start = await launch(walker, { flags: { speed: 30 } });
  const later = start.keyDown('KeyD').frames(59).keyUp('KeyD').seconds(2);
  assert.equal(Math.round(later.model.x), 30);
  assert.equal(start.model.x, 0);
  assert.equal(start.send('go', 7).model.x, 7);
  assert.equal(start.setFlags({ speed: 60 }).press('KeyD').model.x, 1);
  assert.deepEqual(start.context.viewport, Rectangle(0, 0, 100, 50));
});

test('a sound with fallbacks is the same asset however often it is made', async () => {
  const sound = (other) => Asset.audio('sounds/hit.ogg', `sounds/hit.${other}`);
  const { assets } = (await launch(defineGame({ name: 'sounds', assets: [sound('mp3')] }))).context;
  assert.deepEqual([assets.has(sound('mp3')), assets.has(sound('wav'))], [true, false]);
});

test('it shows the nodes, the messages and the commands', async () => {
  const run = (await launch(walker)).send('go', 5).click(3, 4).frames(3).click(6, 8);
  assert.deepEqual(run.nodes.map(run.context.bounds), [Rectangle(5, 0, 8, 8)]);
  assert.deepEqual(run.messages, [
    { name: 'at', data: 5 },
    { name: 'at', data: 10 },
  ]);
  assert.equal(run.commands.filter((command) => command.sound === beep).length, 2);
});

test('the seed decides the dice', async () => {
  const luck = async (seed) => (await launch(walker, { seed })).model.luck;
  assert.equal(await luck(), await luck(0));
  assert.notEqual(await luck(1), await luck(2));
});

test('until stops at the first frame that fits, or says that none did', async () => {
  const run = (await launch(walker, { frameRate: 10 })).keyDown('KeyD');
  assert.equal(run.until(({ model }) => model.x >= 5).model.x, 5);
  assert.throws(() => run.until(({ model }) => model.x < 0, { seconds: 1 }), /still false after 1 seconds/);
});

test('scenes change, and saves live in memory', async () => {
  const game = defineGame({
    name: 'saver',
    initialModel: () => Outcome.of(0, [Store.Load('visits')]),
    updateModel: (_, model, event) =>
      event.type === 'StoreLoaded'
        ? Outcome.of(model, [Store.Save('visits', event.value + 1), SceneEvent.Next])
        : model,
    scenes: [Scene({ name: 'wait' }), Scene({ name: 'play' })],
  });
  const start = await launch(game, { saves: { visits: 4 } });
  assert.deepEqual([start.step().sceneName, start.step().saves], ['play', { visits: 5 }]);
  assert.deepEqual([start.sceneName, start.saves], ['wait', { visits: 4 }]);
});

test('assets come from disk and from data: addresses', async () => {
  writeFileSync(join(folder, 'a level.json'), '\ufeff{"size":3}');
  const image = Asset.image(new URL('../../demo/dots/assets/dots.png', import.meta.url));
  const assets = [Asset.json('a level.json'), Asset.text('data:,hello'), image];
  const setup = (context) => Startup.Success(assets.map((asset) => context.assets.get(asset)));
  const run = await launch(defineGame({ name: 'reader', assets, setup }), { baseUrl: folder });
  const [level, text, picture] = run.context.startupData;
  assert.deepEqual([level, text, picture.width, picture.height], [{ size: 3 }, 'hello', 32, 32]);
});

test('a launch that fails says why', async () => {
  const needing = (asset) => launch(defineGame({ name: 'needy', assets: [asset] }), { baseUrl: folder });
  await assert.rejects(needing(Asset.image('gone.png')), { code: 'asset-failed', message: /gone\.png/ });
  await assert.rejects(needing(Asset.image('data:,text')), { code: 'asset-invalid', message: /not a PNG/ });
  await assert.rejects(launch(walker, { flags: { speed: 'fast' } }), { code: 'bad-flag' });
  await assert.rejects(launch({ default: walker }), { code: 'not-a-game' });
  await assert.rejects(launch(walker, { frameRate: 1 }), /10 or more/);
});

test('a built game is stepped by its own copy of the engine', async () => {
  writeFileSync(
    join(folder, 'game.js'),
    `import { Outcome, Point, SendToHost, defineGame } from 'game-canvas';
    export default defineGame({
      name: 'built',
      updateModel: (_, model, { type, position }) =>
        type === 'Click' ? Outcome.of(1, [SendToHost('own', position.constructor === Point.zero.constructor)]) : model,
    });`,
  );
  const { code } = await buildGame({ entry: join(folder, 'game.js'), minify: false });
  writeFileSync(join(folder, 'built.mjs'), code);
  const run = (await launch((await import(pathToFileURL(join(folder, 'built.mjs')))).default)).click(1, 1);
  assert.deepEqual([run.model, run.messages], [1, [{ name: 'own', data: true }]]);
});

test('a built game saves and loads its own points and rectangles', async () => {
  const entry = join(folder, 'saver.js');
  const source = `
    import { Outcome, Point, Rectangle, Store, defineGame } from 'game-canvas';
    export default defineGame({
      name: 'saver',
      initialModel: () => Outcome.of(0, [Store.Save('a', [Point(3, 4), Rectangle(1, 2, 3, 4)]), Store.Load('a')]),
      updateModel: (_, model, { type, value }) =>
        type === 'StoreLoaded' && value ? Outcome.of(value[0].length, [Store.Save('b', value[1])]) : model,
    });`;
  writeFileSync(entry, source);
  const { code } = await buildGame({ entry, minify: false });
  const run = (await launch((await import(`data:text/javascript,${encodeURIComponent(code)}`)).default)).step();
  assert.deepEqual([run.model, run.saves.b], [5, Rectangle(1, 2, 3, 4)]);
});
