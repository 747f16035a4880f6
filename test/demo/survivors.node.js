import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { launch } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { root } from '../../scripts/lib/compile.js';
import { playUntil } from './survivors.bot.js';

const { code } = await buildGame({ entry: join(root, 'demo/survivors/game.ts'), minify: false });
const { default: game } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

/** The game, but the message `cheat` changes the night. */
const { updateModel } = game.definition;
const rigged = {
  ...game,
  definition: {
    ...game.definition,
    updateModel: (context, model, event) =>
      event.name === 'cheat'
        ? { ...model, night: { ...model.night, ...event.data } }
        : updateModel(context, model, event),
  },
};
const cheat = (data) => ({ type: 'HostMessage', name: 'cheat', data });

const begin = async (options) =>
  (await launch(rigged, { seed: 1, frameRate: 10, ...options })).frames(2).press('Enter').frames(3);
const start = await begin();
const secondsOf = (run) => run.model.night.ticks / 30;

describe('the survivors game', () => {
  it('lets a bot outlast the first pumpkin, and grow stronger', () => {
    const run = playUntil(start, (now) => secondsOf(now) > 70);
    const { level, kills, ranks } = run.model.night;
    assert.ok(secondsOf(run) > 70 && level > 5 && kills > 150, `level ${level}, ${kills} kills`);
    assert.equal(
      Object.values(ranks).reduce((sum, rank) => sum + rank),
      level,
    );
  });

  it('is lost by standing still, saves the best, and starts afresh', () => {
    let run = start;
    while (run.sceneName !== 'result') run = run.sceneName === 'level-up' ? run.press('Digit3') : run.step();
    const [{ name, data }, ...more] = run.messages;
    assert.deepEqual([name, data.won, more, run.saves.profile.best], ['game-over', false, [], data.kills]);
    const again = run.seconds(0.5).press('Enter').frames(2);
    assert.deepEqual([again.sceneName, again.model.night.kills, again.model.night.hero.health], ['play', 0, 100]);
  });

  it('fields 500 enemies, is won at dawn, and leads to a second night', () => {
    const { hero, ranks } = start.model.night;
    const sturdy = { hero: { ...hero, health: 1e4 }, ranks: { ...ranks, heart: 495 } };
    let most = 0;
    const end = playUntil(
      start.step(cheat({ ticks: 165 * 30, ...sturdy })),
      () => false,
      ({ model }) => (most = Math.max(most, model.night.enemies.length)),
    );
    assert.equal(most, 500);
    assert.deepEqual([end.messages[0].data.won, end.saves.profile.dawns], [true, 1]);
    assert.equal(end.seconds(0.5).press('Enter').frames(2).model.night.number, 2);
  });

  it('stands still under its menus, even when both open in one frame', () => {
    const both = start
      .seconds(3)
      .step(cheat({ gems: 4 }), { type: 'KeyDown', code: 'KeyP', key: 'p' })
      .step();
    const later = both.press('Digit1').seconds(1);
    assert.equal(later.sceneName, 'level-up', 'A key pressed at once chooses nothing.');
    assert.equal(later.model.night, both.model.night);
    const paused = later.press('Digit1').frames(2);
    assert.deepEqual([paused.sceneName, paused.model.night.level, secondsOf(paused)], ['paused', 2, secondsOf(both)]);
    assert.ok(secondsOf(paused.press('Escape').frames(3)) > secondsOf(both));
  });

  it('walks by key, stick and held pointer, and fits its cards on an upright phone', async () => {
    const phone = await begin({ flags: { width: 360, height: 740 } });
    const { width, center } = phone.context.viewport;
    const pushes = [
      phone.keyDown('KeyD'),
      phone.gamepad({ leftStick: { x: 1, y: 0 } }),
      phone.pointerDown(width - 5, center.y),
    ];
    for (const pushed of pushes) assert.ok(pushed.seconds(1).model.night.hero.at.x > 55);
    const offered = phone.step(cheat({ gems: 4 })).seconds(1);
    const panel = offered.context.bounds(offered.nodes.at(-1));
    assert.ok(panel.x > 0 && panel.right < width, `${panel.x} to ${panel.right} of ${width}`);
    assert.equal(offered.click(center.x, center.y).frames(3).model.night.level, 2);
  });

  it('walks towards a held pointer at the fence too, where the hero is off centre', () => {
    const { hero } = start.model.night;
    const at = hero.at.add({ x: 790, y: 0 });
    const { center } = start.context.viewport;
    const fenced = start.step(cheat({ hero: { ...hero, at } })).pointerDown(center.x + 60, center.y);
    assert.ok(fenced.seconds(0.5).model.night.hero.at.x < 770);
  });

  it('counts a night that is given up, and starts at the first that has not been won', async () => {
    const second = await begin({ saves: { profile: { best: 7, dawns: 1 } } });
    assert.equal(second.model.night.number, 2);
    let run = second
      .step(cheat({ kills: 40 }))
      .press('KeyP')
      .frames(2);
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) run = run.press(key);
    run = run.frames(3);
    assert.deepEqual([run.sceneName, run.saves.profile.best], ['title', 40]);
    assert.equal(run.press('ArrowDown').press('Enter').frames(3).model.night.number, 1);
  });

  it('keeps what is sound in an edited save', async () => {
    const { model } = await begin({ saves: { profile: { best: 7, dawns: 'many', music: 9, effects: 0 } } });
    assert.deepEqual(model.profile, { best: 7, dawns: 0, music: 0.6, effects: 0 });
  });
});
