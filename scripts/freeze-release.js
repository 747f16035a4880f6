// Keeps what users of this version may have stored, in test/compatibility/fixtures/VERSION, for every later version to open.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { installClock } from '../test/support/clock.js';
import { launchBrowser } from './lib/browser.js';
import { refreshLibrary } from './lib/library.js';
import { serve } from './lib/serve.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const folder = `test/compatibility/fixtures/${version}`;
if (existsSync(folder)) throw new Error(`${folder} exists. What a release has frozen never changes.`);

refreshLibrary();
const { buildGame } = await import('../dist/lib/src/cli/build.js');
const { BoundingBox, BoundingCircle, Vector2 } = await import('game-canvas');
const flat = await import('game-canvas/physics');
const solid = await import('game-canvas/physics3d');

/** A world in mid-collision, with where its bodies are. */
function frozen(world) {
  for (let step = 0; step < 50; step++) world = world.update(1 / 60).state;
  const bodies = world.colliders.map(({ tag, position, velocity }) => ({ tag, position, velocity }));
  return JSON.stringify({ bodies, data: world.serialise() });
}

const world = flat.World.empty()
  .addForces(Vector2(0, 600))
  .addColliders(
    flat.Collider('floor', BoundingBox(0, 200, 400, 20)).makeStatic(),
    flat.Collider('crate', BoundingBox(100, 100, 30, 30), { angularVelocity: 2 }),
    flat.Collider('ball', BoundingCircle(160, 60, 12), { restitution: 0.5 }),
  )
  .addJoints(flat.Joint.Distance('crate', 'ball'));

const { Vector3 } = solid;
const world3d = solid.World.empty()
  .addForces(Vector3(0, -10, 0))
  .addColliders(
    solid.Collider('floor', solid.Box(10, 1, 10)).makeStatic(),
    solid.Collider('crate', solid.Box(1, 1, 1), { position: Vector3(0, 2, 0), angularVelocity: Vector3(1, 2, 3) }),
    solid.Collider('ball', solid.Sphere(0.5), { position: Vector3(0.2, 4, 0) }),
  );

const { code } = await buildGame({ entry: 'test/compatibility/keeper.js' });
const html = '<body style="margin:0"><script type="module" src="game.js"></script><game-canvas game="keeper">';
const [server, browser] = await Promise.all([serve({ routes: { '/': html, '/game.js': code } }), launchBrowser()]);
const page = await browser.newPage();
await page.evaluateOnNewDocument(installClock);
await page.goto(server.url);
const element = await page.$('game-canvas');
await element.evaluate((game) => {
  window.messages = [];
  game.addEventListener('game-message', ({ detail }) => window.messages.push(detail));
  return game.launch();
});
for (const act of [() => page.mouse.click(12, 16), () => page.keyboard.press('KeyA')]) {
  await act();
  await page.evaluate(() => window.step(20));
}
const { replay, saves, messages } = await element.evaluate(async (game) => ({
  replay: [...(await game.controls.replay.save())],
  saves: { ...localStorage },
  messages: window.messages,
}));
await Promise.all([browser.close(), server.close()]);

const files = {
  'game.js': code,
  'run.replay': Buffer.from(replay),
  'messages.json': JSON.stringify(messages),
  'saves.json': JSON.stringify(saves),
  'world.json': frozen(world),
  'world3d.json': frozen(world3d),
};
mkdirSync(folder, { recursive: true });
for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
console.log(`Wrote ${folder}.`);
