import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Point, defineGame } from 'game-canvas';
import { launch } from 'game-canvas/headless';

const initialModel = () => ({ foes: [{ at: Point(1, 2) }], seen: new Map([['a', 1]]) });

async function pressing(update, checkPurity = true) {
  const updateModel = (context, model, event) => (event.type === 'KeyDown' ? update(model, context) : model);
  return (await launch(defineGame({ name: 'test', initialModel, updateModel }), { checkPurity })).press('KeyA');
}

test('a model that is changed in place is named by its path', async () => {
  await assert.rejects(
    pressing((model) => (model.foes[0].at.x++, model)),
    /model\.foes\[0\]\.at\.x was changed in place in frame 2/,
  );
  await assert.rejects(
    pressing((model) => (model.foes.pop(), { ...model })),
    /model\.foes\[0\] was changed/,
  );
  await assert.rejects(
    pressing((model) => (model.seen.set('a', 2), model)),
    /model\.seen\.get\("a"\) was changed/,
  );
});

test('a frame or a start that comes out differently is named by its path', async () => {
  for (const source of [Math.random, Date.now]) {
    await assert.rejects(
      pressing((model) => ({ ...model, luck: [source()] })),
      /model\.luck\[0\] came out differently when frame 2/,
    );
  }
  const game = defineGame({ name: 'test', initialModel: () => ({ x: Math.random() }) });
  await assert.rejects(launch(game, { checkPurity: true }), /model\.x came out differently when the start/);
});

test('dice, NaN and new functions are pure, and nothing is checked unless asked for', async () => {
  assert.equal((await pressing((_, { dice }) => ({ roll: dice.roll(1), none: NaN, call: () => {} }))).model.roll, 1);
  assert.ok((await pressing(() => Math.random(), false)).model < 1);
});
