// Builds a game, plays some frames of it in a browser and saves a picture of the element.
import { parseArgs } from 'node:util';
import { installClock } from '../test/support/clock.js';
import { launchBrowser } from './lib/browser.js';
import { refreshLibrary } from './lib/library.js';
import { serve } from './lib/serve.js';

const USAGE = `Usage: node scripts/screenshot.js <entry.ts> <out.png> [options]

  --attr name=value   An attribute of the element.
  --scale N           Device pixels for each CSS pixel. Default: 1.

These happen in the order given, and may be repeated. Each frame is a sixtieth of a second of game time.

  --frames N          Play N frames. Without any, 30 are played at the end.
  --key Code          Press a key for three frames, such as ArrowLeft, Space or KeyW.
  --hold Code         Press a key and keep it down.
  --click x,y         Click, in CSS pixels from the element's corner.
  --move x,y          Move the pointer.`;

const repeatable = { type: 'string', multiple: true };
const options = Object.fromEntries(
  ['attr', 'frames', 'key', 'hold', 'click', 'move'].map((name) => [name, repeatable]),
);
const { values, positionals, tokens } = parseArgs({
  options: { ...options, scale: { type: 'string', default: '1' }, help: { type: 'boolean' } },
  allowPositionals: true,
  tokens: true,
});
if (positionals.length !== 2) {
  console.error(USAGE);
  process.exit(values.help ? 0 : 2);
}

/** Runs in the page. Time passes only here, so a busy machine gives the same picture. */
async function playFrames(count) {
  await window.settle();
  for (let frame = 0; frame < count; frame++) {
    window.step();
    // Lets replies arrive, such as from a worker or a download.
    await new Promise((next) => setTimeout(next));
  }
  await window.settle();
}

/** Runs in the page. */
async function launch(attributes) {
  const { default: game } = await import('/game.js');
  const element = document.createElement('game-canvas');
  element.addEventListener('game-error', ({ detail }) => console.error(`game-error ${detail.code}: ${detail.message}`));
  for (const [, name, value] of attributes.map((text) => /([^=]*)=?(.*)/s.exec(text)))
    element.setAttribute(name, value);
  element.setAttribute('start', 'manual');
  element.game = game;
  document.body.append(element);
  // A failure is printed by the listener above, and shown in the picture.
  await element.launch().catch(() => {});
  element.focus();
}

refreshLibrary();
const { buildGame } = await import('../dist/lib/src/cli/build.js');
const { code, warnings } = await buildGame({ entry: positionals[0], minify: false }).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
for (const warning of warnings) console.warn(warning);

const html = '<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">';
const server = await serve({ routes: { '/index.html': html, '/game.js': code } });
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  const complain = (text) => (console.error(text), (process.exitCode = 1));
  page.on('pageerror', (error) => complain(error.stack ?? error));
  page.on('console', (message) => (message.type() === 'error' ? complain : console.log)(message.text()));
  await page.setViewport({ width: 1600, height: 1200, deviceScaleFactor: Number(values.scale) });
  await page.evaluateOnNewDocument(installClock);
  await page.goto(server.url);
  await page.evaluate(launch, values.attr ?? []);

  const frames = (count) => page.evaluate(playFrames, Number(count));
  const move = (point) => page.mouse.move(...point.split(',').map(Number));
  const press = async (device, key) => {
    await device.down(key);
    await frames(3);
    await device.up(key);
    await frames(2);
  };
  const actions = {
    frames,
    key: (code) => press(page.keyboard, code),
    hold: (code) => page.keyboard.down(code),
    click: (point) => move(point).then(() => press(page.mouse)),
    move: (point) => move(point).then(() => frames(2)),
  };
  for (const { name, value } of tokens) await actions[name]?.(value);
  if (!values.frames) await frames(30);
  await (await page.$('game-canvas')).screenshot({ path: positionals[1], captureBeyondViewport: false });
} finally {
  await browser.close();
  await server.close();
}
