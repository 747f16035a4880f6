import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Point } from 'game-canvas';
import { launch } from 'game-canvas/headless';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { root } from '../../scripts/lib/compile.js';

const folder = mkdtempSync(join(tmpdir(), 'physics-demos-'));
after(() => rmSync(folder, { recursive: true }));

async function start(name, entry = `demo/${name}/game.ts`) {
  const file = join(folder, `${name}.mjs`);
  if (!existsSync(file)) writeFileSync(file, (await buildGame({ entry: join(root, entry), minify: false })).code);
  return launch((await import(pathToFileURL(file))).default, { seed: 1 });
}

const pointer = (type, x, y) => ({ type, position: Point(x, y), id: 1, kind: 'mouse', button: 0 });

test('Pong is lost by a player who stands still, and won by one who follows the ball', async () => {
  const served = (await start('pong')).press('Space');
  const play = (heightOf) => {
    let run = served;
    for (let frame = 0; run.model.match.phase === 'playing'; frame++) {
      assert.ok(frame < 60 * 300, 'the match should end');
      run = run.step(pointer('PointerMove', 30, heightOf(run.model.match.world.findByTag('ball')[0])));
    }
    return run.model.match.score;
  };
  assert.equal(play(() => 0).right, 7);
  // However fast the ball gets, it never passes a paddle that is there.
  assert.deepEqual(
    play((ball) => (ball ? ball.position.y + ball.velocity.y / 60 + 8 : 200)),
    { left: 7, right: 0 },
  );
});

test("the sandbox's car crosses the bridge, and the slider takes it back", async () => {
  const carX = (run) => run.model.world.findByTag('car')[0].position.x;
  const begun = await start('sandbox');
  const driven = begun.keyDown('ArrowRight').seconds(4).keyUp('ArrowRight');
  assert.ok(carX(driven) > 600, `the car reached ${carX(driven)}`);
  assert.equal(driven.model.world.joints.length, begun.model.world.joints.length);
  const rewound = driven.step(pointer('PointerDown', 500, 510)).step(pointer('PointerMove', 0, 510));
  assert.equal(carX(rewound), carX(begun));
  assert.ok(rewound.step(pointer('PointerUp', 0, 510)).seconds(1).model.world.time < 1.1);
});

test("the sandbox's weight can be dragged", async () => {
  const begun = await start('sandbox');
  const { x, y } = begun.model.world.findByTag('weight')[0].position;
  const held = begun
    .step(pointer('PointerDown', x, y))
    .step(pointer('PointerMove', 480, 100))
    .seconds(1);
  assert.ok(held.model.world.findByTag('weight')[0].position.distanceTo(Point(480, 100)) < 3);
});

test("the sandbox's lift rises, its magnets cling, and a bomb scatters the crates", async () => {
  const begun = await start('sandbox');
  const placesOf = (run, tag) => run.model.world.findByTag(tag).map(({ position }) => position);
  const moved = (run, tag) => placesOf(run, tag).map((place, i) => place.distanceTo(placesOf(begun, tag)[i]));
  const calm = begun.seconds(1);
  assert.deepEqual(
    [...moved(calm, 'lift'), ...moved(calm, 'pan'), ...moved(calm, 'magnet')].map(Math.round),
    [39, 0, 0, 0, 0, 0],
  );
  const bombed = calm.press('KeyB').seconds(2.5);
  assert.deepEqual(placesOf(bombed, 'bomb'), []);
  assert.ok(moved(bombed, 'crate').filter((distance) => distance > 30).length > 5);
});

test('a pinball is launched, scores, and never leaves the table but between the flippers', async () => {
  let run = (await start('pinball', 'demo/examples/pinball.ts')).seconds(0.5);
  for (let turn = 0; turn < 60; turn++) {
    const keys = turn % 15 < 3 ? ['ArrowDown'] : turn % 2 ? ['ArrowLeft', 'ArrowRight'] : [];
    for (const key of ['ArrowDown', 'ArrowLeft', 'ArrowRight'])
      run = keys.includes(key) ? run.keyDown(key) : run.keyUp(key);
    run = run.frames(15);
    const { x, y } = run.model.world.findByTag('ball')[0].position;
    assert.ok(x > 8 && x < 352 && y > 40, `the ball is at ${x}, ${y}`);
  }
  assert.ok(run.model.best >= 100);
});
