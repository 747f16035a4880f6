import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launch } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';

const entry = fileURLToPath(new URL('../../demo/breakout/game.ts', import.meta.url));
const { code } = await buildGame({ entry, minify: false });
const { default: game } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

const started = async (options) => (await launch(game, options)).frames(2).press('Enter').frames(2);
const lowestBall = ({ model }) => model.play.balls.toSorted((a, b) => b.position.y - a.position.y)[0]?.position;

/** Serves and returns every ball, at changing angles, until the test is true. */
function playWell(run, isDone) {
  for (let frame = 0; !isDone(run); frame++) {
    assert.ok(frame < 30_000, 'the game never got there');
    const ball = lowestBall(run);
    run = ball ? run.pointerMove(ball.x + 12 * Math.sin(frame / 17), 200) : run.press('Space');
    for (const { position } of run.model.play.balls) assert.ok(position.x > 2 && position.x < 318 && position.y > 18);
  }
  return run;
}

/** Serves, and keeps away from the ball until it is lost. */
function miss(run) {
  run = run.press('Space');
  while (lowestBall(run)) run = run.pointerMove(lowestBall(run).x < 160 ? 320 : 0, 200);
  return run;
}

test('behind the title it plays itself, and neither sounds, saves nor scores', async () => {
  const run = (await launch(game)).seconds(5);
  assert.ok(run.model.play.bricks.length < 55);
  assert.deepEqual([run.model.screen, run.model.best, run.messages, run.saves], ['title', 0, [], {}]);
  assert.ok(!run.commands.some(({ type }) => type === 'PlaySound'));
});

test('the title stands still for a player who prefers less motion', async () => {
  assert.equal((await launch(game, { reducedMotion: true })).seconds(5).model.play.bricks.length, 55);
});

test('keys and the pointer steer the paddle, as far as the walls', async () => {
  const run = await started();
  assert.equal(run.keyDown('ArrowLeft').seconds(1).model.play.paddleX, 26);
  assert.equal(run.pointerMove(200, 100).model.play.paddleX, 200);
  assert.equal(run.pointerMove(999, 100).model.play.paddleX, 294);
});

test('a finger drags to aim, and lifts to serve', async () => {
  const aiming = (await started()).pointerDown(100, 200).pointerMove(60, 200);
  assert.deepEqual([aiming.model.play.paddleX, aiming.model.play.balls], [60, []]);
  assert.equal(aiming.pointerUp(60, 200).model.play.balls.length, 1);
});

test('a brick scores, sounds and tells the page, and only a new best is saved', async () => {
  const firstBrick = async (saves) =>
    (await started({ saves }))
      .press('Space')
      .until(({ model }) => model.play.score > 0)
      .frames(1);
  const run = await firstBrick({});
  assert.deepEqual([run.messages.at(-1), run.saves], [{ name: 'score', data: 10 }, { best: 10 }]);
  assert.ok(run.commands.some(({ type }) => type === 'PlaySound'));
  assert.deepEqual((await firstBrick({ best: 500 })).saves, { best: 500 });
  assert.deepEqual((await firstBrick({ best: 'edited' })).saves, { best: 10 });
});

test('Escape, the pause button and losing the focus all stop the ball, and Escape lets it go on', async () => {
  const run = (await started()).press('Space');
  for (const paused of [run.press('Escape'), run.click(308, 9), run.step({ type: 'FocusChange', focused: false })]) {
    assert.deepEqual(lowestBall(paused.seconds(1)), lowestBall(paused));
    assert.notDeepEqual(lowestBall(paused.frames(1).press('Escape').frames(3)), lowestBall(paused));
  }
});

test('each miss takes a life, the last ends the game, and the menu starts another', async () => {
  const once = miss(await started({ flags: { lives: 2 } }));
  assert.deepEqual([once.model.screen, once.model.play.lives], ['playing', 1]);
  const over = miss(once);
  assert.equal(over.model.screen, 'over');
  const { screen, play } = over.frames(2).press('Enter').frames(3).model;
  assert.deepEqual([screen, play.lives, play.score], ['playing', 2, 0]);
});

const toldPortal = (run) => run.commands.filter(({ type }) => type === 'Portal').map(({ action }) => action);
const watchAd = (run) => run.frames(2).press('ArrowDown').press('Enter').frames(3);

test('the portal hears of play and the score, and gets an ad break between games', async () => {
  const again = miss(await started({ flags: { lives: 1 } }))
    .frames(2)
    .press('Enter')
    .frames(3);
  const told = ['getInfo', 'ready', 'playStarted', 'playStopped', 'score', 'adBreak', 'playStarted'];
  assert.deepEqual(toldPortal(again), told);
});

test('an ad watched to its end gives one more life, once in a game', async () => {
  const lost = async (portal) => miss(await started({ flags: { lives: 1 }, portal }));
  const over = await lost({ rewardedAd: (name) => name === 'extra-life' });
  const revived = watchAd(over);
  assert.deepEqual([revived.model.screen, revived.model.play.lives], ['playing', 1]);
  assert.equal(revived.model.play.score, over.model.play.score);
  assert.equal(watchAd(await lost({ rewardedAd: () => false })).model.screen, 'over');

  const ads = (run) => toldPortal(run).filter((action) => action === 'rewardedAd').length;
  assert.deepEqual([ads(watchAd(miss(revived))), ads(watchAd(await lost()))], [1, 0]);
});

test('every level can be cleared, and the last wins the game', async () => {
  const start = await started({ flags: { speed: 4, lives: 99 } });
  const { screen, play } = playWell(start, ({ model }) => model.screen === 'over').model;
  assert.deepEqual([screen, play.level, play.bricks], ['over', 3, []]);
});
