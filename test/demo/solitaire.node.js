import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launch } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';

const entry = fileURLToPath(new URL('../../demo/solitaire/game.ts', import.meta.url));
const { code } = await buildGame({ entry, minify: false });
const { default: game } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

const [STOCK, WASTE, FIRST_COLUMN] = [0, 1, 6];
const PHONE = { width: 390, height: 780 };

const atRest = (run) => run.step().until(({ model }) => model.flights.every(({ isDone }) => isDone));
const dealt = async (options) => atRest((await launch(game, { seed: '2026-03-01', frameRate: 10, ...options })).step());
const tableOf = ({ model }) => model.round.tables.at(-1);
const movesOf = ({ model }) => model.round.moves.length;
const hintOf = (run) => run.keyDown('KeyH').model.hint;

/** A point near the top edge of a card, which shows even when it is covered. */
function gripOf(run, { pile, index }) {
  const { x, y } = run.model.flights[tableOf(run).piles[pile][index]].value;
  const node = run.nodes.find(({ pose: { tag } }) => tag?.pile === pile && tag.index === index);
  return [x, y - 62 * node.pose.scaleY];
}

function drag(run, from, pile) {
  const [x, y] = gripOf(run, from);
  run = run.pointerDown(x, y).pointerMove(x + 15, y + 15);
  const slot = run.nodes.find(({ pose: { tag } }) => tag?.pile === pile && tag.index === -1);
  return run.pointerMove(slot.x, slot.y).pointerUp(slot.x, slot.y);
}

const tapStock = (run) => {
  const { x, y } = run.nodes.find(({ pose: { tag } }) => tag?.pile === STOCK);
  return run.click(x, y);
};

function dragAsHinted(run) {
  const hint = hintOf(run);
  return atRest(hint.pile === STOCK ? tapStock(run) : drag(run, hint, hint.to));
}

function point(run, { pile, index }) {
  for (let presses = 0; run.model.cursor?.pile !== pile; presses++) {
    assert.ok(presses < 15, `the arrows never reach pile ${pile}`);
    run = run.step({ type: 'KeyDown', code: 'ArrowRight', key: '' }, { type: 'KeyUp', code: 'ArrowRight', key: '' });
  }
  while (run.model.cursor.index > index) run = run.press('ArrowUp');
  return run;
}

function typeAsHinted(run) {
  const hint = hintOf(run);
  if (hint.pile === STOCK) return run.press('KeyD');
  return point(point(run, hint).press('Space'), { pile: hint.to, index: Infinity }).press('Space');
}

/** Makes the hinted moves until the game finishes by itself. */
function win(run, move) {
  while (hintOf(run)) {
    const before = movesOf(run);
    run = move(run);
    assert.ok(movesOf(run) > before, `move ${before} was not made`);
  }
  return run.until(({ model }) => model.dialog === 'won');
}

test('the deal of the day is won by dragging on a phone, and the next deal is another', async () => {
  const start = await dealt({ flags: PHONE });
  assert.equal(start.context.viewport.width, 360);
  const won = win(start, dragAsHinted);
  assert.deepEqual(
    tableOf(won).piles.map(({ length }) => length),
    [0, 0, 13, 13, 13, 13, 0, 0, 0, 0, 0, 0, 0],
  );
  assert.deepEqual(
    won.messages.map(({ name, data }) => [name, data.day, data.moves]),
    [['won', '2026-03-01', movesOf(won)]],
  );

  const again = won.step().press('Enter').step();
  const reopened = await dealt({ saves: won.saves });
  for (const next of [again, reopened]) {
    assert.deepEqual([next.model.wins, movesOf(next), next.model.round.day], [1, 0, undefined]);
    assert.ok(next.model.best > 0 && next.model.best === won.model.round.seconds);
  }
});

test('a deal of draw three is won by keyboard alone on a desktop', async () => {
  const start = await dealt({ saves: { game: { settings: { drawCount: 3 } } } });
  assert.equal(tableOf(start.press('KeyD')).piles[WASTE].length, 3);
  assert.equal(win(start, typeAsHinted).model.wins, 1);
});

test('one seed gives one deal on any screen, and another seed another', async () => {
  const runs = await Promise.all([dealt(), dealt({ flags: PHONE }), dealt({ seed: '2026-03-02' })]);
  assert.deepEqual(tableOf(runs[0]), tableOf(runs[1]));
  assert.notDeepEqual(tableOf(runs[0]), tableOf(runs[2]));
  assert.equal(new Set(tableOf(runs[0]).piles.flat()).size, 52);
});

test('a card that is dropped where it does not fit goes back, and a face-down one does not move', async () => {
  const start = await dealt();
  const top = { pile: FIRST_COLUMN + 6, index: 6 };
  const refused = drag(start, top, STOCK);
  const places = ({ model }) => model.flights.map(({ value }) => value);
  assert.notDeepEqual(places(refused), places(start));
  assert.deepEqual([places(atRest(refused)), movesOf(refused)], [places(start), 0]);
  const [x, y] = gripOf(start, { ...top, index: 0 });
  assert.equal(start.pointerDown(x, y).pointerMove(x - 80, y).model.gestures.drag, undefined);
});

test('a saved game comes back with its undo, and a damaged one as far as it is legal', async () => {
  const start = await dealt();
  let run = start;
  for (let move = 0; move < 8; move++) run = dragAsHinted(run);
  let restored = await dealt({ saves: run.saves, seed: '2026-03-02' });
  assert.deepEqual(tableOf(restored), tableOf(run));
  for (let move = 0; move < 9; move++) restored = restored.press('KeyU');
  assert.deepEqual(tableOf(restored), tableOf(start));

  const { round } = run.saves.game;
  for (const damage of [[99, 0, 6], [6, 0, 99], [12, 0, 6], [], 'x', null]) {
    const moves = [...round.moves.slice(0, 3), damage, ...round.moves.slice(3)];
    assert.equal(movesOf(await dealt({ saves: { game: { round: { ...round, moves } } } })), 3);
  }
  for (const saved of [null, 7, { round: 'x', settings: 1, wins: 'many' }]) {
    assert.deepEqual(tableOf(await dealt({ saves: { game: saved } })), tableOf(start));
  }
});

test('the whole table is on the screen, whatever its shape', async () => {
  for (const [width, height] of [
    [320, 568],
    [390, 780],
    [768, 1024],
    [700, 600],
    [844, 390],
    [1920, 1080],
  ]) {
    const { context, nodes } = await dealt({ flags: { width, height } });
    for (const node of nodes) {
      const box = context.bounds(node);
      const isInside =
        box.x >= 0 && box.y >= 0 && box.right <= context.viewport.width && box.bottom <= context.viewport.height;
      assert.ok(isInside, `${width} × ${height}: ${JSON.stringify(box)}`);
    }
  }
});
