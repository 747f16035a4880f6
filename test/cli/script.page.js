import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../scripts/lib/browser.js';
import { root } from '../../scripts/lib/compile.js';
import { serve } from '../../scripts/lib/serve.js';
import { GREEN, TILE_GAME, centreOf, cli, runningGame, tileProject, watchedPage, write } from './helpers.js';

const GAME = `
import { Asset, BoundingCircle, Graphic, Material, Outcome, PlaySound, SendToHost, defineGame } from 'game-canvas';
import { Collider, World } from 'game-canvas/physics';
import { WorkerWorld } from 'game-canvas/physics-worker';

const tile = Asset.image(new URL('./tile.png', import.meta.url));
const beep = Asset.audio(new URL('./beep.wav', import.meta.url));
const world = World.empty().addColliders(Collider('ball', BoundingCircle(0, 0, 1)));

export const extra = 1;

export default defineGame({
  name: 'café',
  config: { width: 64, height: 64 },
  assets: [tile, beep],
  initialModel: () => WorkerWorld(world),
  updateModel({ time }, model, event) {
    if (event.type === 'FrameTick') return model.update(time.delta);
    if (event.type === 'WorldStepped') return Outcome.of(model, [SendToHost('thread', event.thread)]);
    return event.type === 'Click' ? Outcome.of(model, [PlaySound(beep)]) : model;
  },
  present: () => [Graphic(64, 64, Material.Bitmap(tile))],
});`;

/** Runs in the page, before its scripts. */
function spy() {
  const seen = (window.seen = { sounds: 0 });
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...given) {
    if (this.buffer.length > 100) seen.sounds++;
    start.apply(this, given);
  };
  addEventListener('game-message', ({ detail }) => (seen[detail.name] = detail.data));
}

describe('build --format script', () => {
  const folder = tileProject({
    'full.ts': GAME,
    'beep.wav': readFileSync(join(root, 'demo/breakout/assets/wall.wav')),
    'needs-a-page.ts': `document.title = 'Tile';${TILE_GAME}`,
  });
  let browser;

  async function build(...words) {
    const { status, stdout, stderr } = await cli(folder, 'build', '--format', 'script', ...words);
    assert.equal(status, 0, stderr);
    return stdout + stderr;
  }

  before(async () => (browser = await launchBrowser()));
  after(() => browser.close());

  it('plays from a file: page in another encoding, with a picture, a sound and a worker, and adds no globals', async () => {
    assert.match(await build('full.ts'), /<script src="game\.js"><\/script>\n<game-canvas game="café">/);
    write(folder, {
      'dist/old.html': `<!doctype html><meta charset="windows-1252">
        <script>const known = Object.getOwnPropertyNames(window);</script>
        <script src="game.js"></script>
        <script>const added = Object.getOwnPropertyNames(window).filter((name) => !known.includes(name));</script>
        <script src="game.js"></script>
        <game-canvas game="caf&eacute;"></game-canvas>`,
    });
    const { page, problems } = await watchedPage(browser);
    await page.evaluateOnNewDocument(spy);
    await page.goto(pathToFileURL(join(folder, 'dist/old.html')).href);
    const game = await runningGame(page);
    assert.deepEqual(await centreOf(game), GREEN);
    await game.click();
    await page.waitForFunction('seen.sounds > 0 && seen.thread');
    assert.equal(await page.evaluate('seen.thread'), 'worker');
    assert.deepEqual(await page.evaluate('added'), []);
    // The second copy would have failed on any `let` or `class` that the first left at the top level.
    assert.deepEqual(problems, []);
  });

  it('finds an asset beside the script, and its own page finds a game whose name the build could not read', async (context) => {
    const printed = await build('needs-a-page.ts', '-o', 'site/lib/a.js', '--html', '--inline-limit', '0');
    assert.match(printed, /a file: page cannot read the assets beside the script/);
    write(folder, {
      'site/index.html':
        '<link rel="icon" href="data:,"><script src="lib/a.js"></script><game-canvas game="tile"></game-canvas>',
    });
    const server = await serve({ folder: join(folder, 'site') });
    context.after(server.close);
    const { page, problems } = await watchedPage(browser);
    for (const path of ['/', '/lib/']) {
      await page.goto(server.url + path);
      assert.deepEqual(await centreOf(await runningGame(page)), GREEN);
    }
    assert.deepEqual(problems, []);
  });
});
