import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Asset, Bind, Bundle, BundleLoader, InputMapping, Point, Rectangle, Startup, defineGame } from 'game-canvas';
import { launch } from 'game-canvas/headless';

describe('an input mapping', () => {
  const controls = InputMapping({
    left: ['KeyA', Bind.button('LeftStickLeft')],
    right: ['KeyD', Bind.button('LeftStickRight')],
    up: ['KeyW'],
    down: ['KeyS'],
    save: [Bind.all(Bind.any('ShiftLeft', 'ShiftRight'), 'KeyS')],
    fire: [Bind.pointer({ area: Rectangle(0, 0, 10, 10) }), Bind.button('A', { pad: 1 })],
  });
  const updateModel = ({ input }, actions, event) => [...actions, controls.actionOf(event, input) ?? []].flat();
  const start = () => launch(defineGame({ name: 'mapped', initialModel: () => [], updateModel }));

  it('prefers a combination to its parts', async () => {
    const run = (await start()).press('KeyS').keyDown('ShiftRight').press('KeyS').keyUp('ShiftRight').press('KeyS');
    assert.deepEqual(run.model, ['down', 'save', 'down']);
  });

  it('keeps to its area and its pad', async () => {
    const run = await start();
    assert.deepEqual(run.click(20, 5).gamepad({ buttons: ['A'] }).model, []);
    assert.deepEqual(run.click(5, 5).gamepad({ pad: 1, buttons: ['A'] }).model, ['fire', 'fire']);
    assert.ok(controls.isDown(run.pointerDown(5, 5).context.input, 'fire'));
  });

  it('starts an action once for a stick that trembles', async () => {
    const run = [0.5, 0.6, 0.5, 0.6, 0.1, 0.7].reduce((at, x) => at.gamepad({ leftStick: Point(x, 0) }), await start());
    assert.deepEqual(run.model, ['right', 'right']);
  });

  it('gives analogue values, and no extra speed on a diagonal', async () => {
    const run = await start();
    const direction = ({ context }) => controls.direction(context.input, 'left', 'right', 'up', 'down');
    assert.deepEqual(direction(run.gamepad({ leftStick: Point(-0.25, 0) })), Point(-0.25, 0));
    assert.ok(direction(run.keyDown('KeyD').keyDown('KeyW')).distanceTo(Point(Math.SQRT1_2, -Math.SQRT1_2)) < 1e-9);
    assert.deepEqual(direction(run.keyDown('KeyD').keyDown('KeyA')), Point(0, 0));
  });

  it('can be rebound, and the original stays', async () => {
    const { input } = (await start()).keyDown('KeyI').context;
    assert.ok(controls.withBindings('up', ['KeyI']).isDown(input, 'up'));
    assert.ok(!controls.isDown(input, 'up'));
  });
});

describe('the bundle loader', () => {
  const [own, shared, one, two] = ['own', 'shared', 'one', 'two'].map((name) => Asset.text(`data:,${name}`));
  const bundles = {
    one: [own, shared, one],
    two: [shared, two],
    missing: [one, Asset.text('missing.txt')],
    garbled: [Asset.json('data:,{')],
  };
  const start = (options) =>
    launch(
      defineGame({
        name: 'bundled',
        assets: [own],
        subSystems: [BundleLoader({ bundles, ...options })],
        setup: ({ assets }) =>
          Startup.Success([own, shared, one, two].filter((a) => assets.has(a)).map((a) => assets.get(a))),
        initialModel: () => [],
        updateModel: (_, heard, { type, name }) =>
          /^Bundle(Loaded|Failed|Unloaded)/.test(type) ? [...heard, `${name} ${type.slice(6)}`] : heard,
      }),
    );
  const loaded = (run) => run.context.startupData.join(' ');
  const attempts = (run) => run.commands.filter(({ action }) => action === 'load').length;

  it('runs setup again, keeps the model, and unloads only what nothing else needs', async () => {
    const first = await start({ preload: ['one'] });
    const both = await (await first.loadBundles()).step(Bundle.Load('two')).loadBundles();
    const second = both.step(Bundle.Unload('one')).frames(2);
    const none = second.step(Bundle.Unload('two')).frames(2);
    assert.deepEqual([first, both, second, none].map(loaded), ['own', 'own shared one two', 'own shared two', 'own']);
    assert.deepEqual(none.model, ['one Loaded', 'two Loaded', 'one Unloaded', 'two Unloaded']);
    assert.ok(both.step().context.assets.has(one) && !first.step().context.assets.has(one));
  });

  it('loads once however often it is asked, and follows a change of mind', async () => {
    const asked = (await start()).step(Bundle.Load('two')).step(Bundle.Load('two'));
    const again = (await asked.loadBundles()).step(Bundle.Load('two')).step();
    assert.deepEqual([attempts(again), again.model], [1, ['two Loaded', 'two Loaded']]);
    const dropped = (await asked.step(Bundle.Unload('two')).loadBundles()).frames(2);
    assert.deepEqual([loaded(dropped), dropped.model], ['own', ['two Unloaded']]);
  });

  it('waits longer before each retry, then fails with nothing added, and can be asked again', async () => {
    let run = await start({ preload: ['missing'], retries: 2, retryDelay: 1 });
    for (const attempt of [2, 3]) run = (await run.loadBundles()).until((next) => attempts(next) === attempt);
    assert.equal(Math.round(run.context.time.running), 3);
    run = (await run.loadBundles()).seconds(10);
    assert.deepEqual([attempts(run), run.model, loaded(run)], [3, ['missing Failed'], 'own']);
    assert.equal(attempts(run.step(Bundle.Load('missing'))), 4);
  });

  it('does not retry a file that makes no sense, and lists the names for one that it does not know', async () => {
    const run = await (await start({ preload: ['garbled'] })).loadBundles();
    assert.deepEqual(run.model, ['garbled Failed']);
    assert.throws(() => run.step(Bundle.Load('three')), /"three". The bundles are: one, two, missing, garbled/);
  });
});
