// Plays the built game without a browser. Each step gives a new moment, and leaves the last as it was.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch } from 'game-canvas/headless';
import game from '../dist/game.js';

const start = await launch(game, { seed: 1 });

test('a coin that falls in the basket scores, and the page is told', () => {
  const run = start.until(({ messages }) => messages.length > 0);
  assert.equal(run.model.score, 1);
  assert.deepEqual(run.messages, [{ name: 'score', data: 1 }]);
});

test('steering away misses the coin', () => {
  const run = start.keyDown('ArrowLeft').until(({ messages }) => messages.length > 0);
  assert.equal(run.model.basketX, 0);
  assert.equal(run.model.score, 0);
});

test('the basket is drawn where it catches', () => {
  const run = start.pointerMove(75, 0);
  assert.equal(run.context.bounds(run.nodes.at(-1)).center.x, 75);
});
