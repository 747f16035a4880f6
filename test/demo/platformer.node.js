import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { launch } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { root } from '../../scripts/lib/compile.js';
import { bodyOf, isHurt, land, playUntil } from './platformer.bot.js';

const { code } = await buildGame({ entry: join(root, 'demo/platformer/game.ts'), minify: false });
const { default: game } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

const begin = async (options) => (await launch(game, options)).frames(2).press('Enter').seconds(0.5);
const start = await begin();

const isRising = (run) => bodyOf(run).velocity.y < 0;
const isAtPeak = (run) => !isRising(run.frames(1));
const heightOf = (jump) => bodyOf(start).position.y - bodyOf(jump.until(isAtPeak)).position.y;

describe('the platformer', () => {
  it('can be finished, lighting every lantern, and saves the best time', () => {
    const end = playUntil(start, (run) => run.model.journey.hasArrived).seconds(1.5);
    assert.equal(end.sceneName, 'arrived');
    const { seconds, lit, coins, level } = end.model.journey;
    assert.deepEqual(end.saves, { best: seconds });
    assert.deepEqual(end.messages, [{ name: 'finished', data: seconds }]);
    assert.equal(lit.length, level.lanterns.length);
    assert.ok(coins.length < level.coins.length);

    const again = end.press('Enter').frames(2);
    assert.deepEqual([again.sceneName, again.model.best, again.model.journey.lit], ['play', seconds, []]);
  });

  it('loads the best time, unless the save is not a time', async () => {
    assert.equal((await begin({ saves: { best: 41.5 } })).model.best, 41.5);
    assert.equal((await begin({ saves: { best: 'soon' } })).model.best, undefined);
  });

  it('jumps over three tiles when the key is held, at any frame rate, and under two when it is tapped', async () => {
    const held = heightOf(start.keyDown('Space'));
    assert.ok(held > 48 && heightOf(start.press('Space')) < 32);
    assert.ok(Math.abs(heightOf((await begin({ frameRate: 20 })).keyDown('Space')) - held) < 1);
  });

  it('keeps a jump that is asked for just before landing, but not long before', () => {
    const falling = start.keyDown('Space').frames(25).keyUp('Space');
    const above = (pixels) => falling.until((run) => bodyOf(start).position.y - bodyOf(run).position.y < pixels);
    assert.ok(isRising(land(above(15).keyDown('Space')).frames(2)));
    assert.ok(!isRising(land(falling.keyDown('Space')).frames(2)));
  });

  describe('at the first gap', () => {
    const near = playUntil(start, (run) => bodyOf(run).position.x > 560);
    const off = near.keyDown('ArrowRight').until((run) => !bodyOf(run).onGround);

    it('still jumps just after running off the edge, but not long after', () => {
      assert.ok(isRising(off.frames(3).keyDown('Space')));
      assert.ok(!isRising(off.frames(8).keyDown('Space')));
    });

    it('comes back from the water at the last lantern', () => {
      const sunk = off.keyUp('ArrowRight').until(isHurt);
      const back = sunk.until((run) => !isHurt(run));
      assert.equal(bodyOf(back).position.x, back.model.journey.lit[0].x);
    });
  });

  it('squashes a beetle by landing on it', () => {
    const contact = start.keyDown('ArrowRight').until(isHurt).model.journey.seconds;
    const { seconds, enemies } = start.model.journey;
    const running = start.keyDown('ArrowRight').seconds(contact - seconds - 0.7);
    const after = running.frames(26).press('Space').frames(28);
    assert.deepEqual([isHurt(after), after.model.journey.enemies.length], [false, enemies.length - 1]);
  });

  it('jumps up through a plank, and drops back through it with Down', () => {
    const below = playUntil(start, (run) => bodyOf(run).position.x > 380);
    const above = land(below.keyDown('Space')).keyUp('Space');
    assert.ok(bodyOf(above).position.y < bodyOf(below).position.y - 40);
    assert.ok(bodyOf(above.keyDown('ArrowDown').frames(12)).position.y > bodyOf(above).position.y + 10);
  });

  it('is hurt by walking into a beetle', () => {
    const { journey } = start.keyDown('ArrowRight').until(isHurt).model;
    const { x, y } = journey.hero.body.position;
    assert.ok(journey.enemies.some(({ from, to }) => x > from.x - 8 && x < to.x + 8 && Math.abs(y - from.y) < 8));
  });

  it('holds the camera still in a plain jump, and shakes it on a hurt', () => {
    const cameraOf = (run) => run.scene.layers[0].settings.camera.position;
    const settled = start.seconds(2);
    assert.deepEqual(cameraOf(settled.keyDown('Space').until(isAtPeak)), cameraOf(settled));
    const hurt = start.keyDown('ArrowRight').until(isHurt).frames(2);
    assert.ok(cameraOf(hurt).distanceTo(hurt.model.camera.position) > 0.2);
    assert.ok(hurt.model.camera.position.x > cameraOf(settled).x);
  });

  it('stops the clock in the pause menu', () => {
    const paused = start.press('Escape').frames(2);
    const later = paused.seconds(1);
    assert.deepEqual([later.sceneName, later.model.journey.seconds], ['paused', paused.model.journey.seconds]);
    assert.equal(later.press('Escape').frames(3).sceneName, 'play');
  });

  it('runs and jumps by gamepad', () => {
    const pushed = start.gamepad({ buttons: ['A'], leftStick: { x: 1, y: 0 } }).frames(5);
    assert.ok(isRising(pushed) && bodyOf(pushed).velocity.x > 0);
  });
});
