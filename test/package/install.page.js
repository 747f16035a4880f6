// A stranger's first minutes: install the package in an empty folder, then create, test, build and play a game.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../scripts/lib/browser.js';
import { root } from '../../scripts/lib/compile.js';
import { serve } from '../../scripts/lib/serve.js';
import { pictureOf, project, runningGame, watchedPage } from '../cli/helpers.js';
import { coloursIn, pack, shell } from './helpers.js';

const NOT_COMMITTED = ['node_modules', 'dist', 'site', '.cache', '.git'];

/** A repository of the working tree as it is, committed or not. */
async function repository() {
  const folder = project();
  for (const name of readdirSync(root).filter((each) => !NOT_COMMITTED.includes(each))) {
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  await shell(folder, 'git init -q && git add -A');
  await shell(folder, 'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm all');
  return `git+${pathToFileURL(folder)}`;
}

describe('the installed package', { concurrency: 2 }, () => {
  let browser;
  let turn = Promise.resolve();
  before(async () => (browser = await launchBrowser()));
  after(() => browser.close());

  async function play(folder) {
    const server = await serve({ folder });
    try {
      const { page, problems } = await watchedPage(browser);
      await page.goto(server.url);
      const game = await runningGame(page);
      assert.ok(coloursIn(await pictureOf(game)) > 2, 'the game is blank');
      assert.deepEqual(problems, []);
      assert.deepEqual(server.requests, ['/', '/game.js']);
      await page.close();
    } finally {
      await server.close();
    }
  }

  // Only the tab in front is drawn.
  const playInTurn = (folder) => (turn = turn.catch(() => {}).then(() => play(folder)));

  async function create(source) {
    const folder = project({ 'package.json': '{}' });
    await shell(folder, `npm install "${source}"`);
    await shell(folder, 'npx --no game-canvas create my-game');
    for (const file of ['game-canvas.js', 'game-canvas.js.map', 'custom-elements.json', 'lib/NOTICES.md', 'types']) {
      assert.ok(existsSync(join(folder, 'node_modules/game-canvas/dist', file)), `dist/${file} is missing`);
    }
    return join(folder, 'my-game');
  }

  it('creates a game from the tarball, which installs, passes its test and plays', async () => {
    const game = await create(await pack());
    await shell(game, 'npm install');
    // A tileset of Tiled has the extension of TypeScript's JSX.
    cpSync(join(root, 'demo/platformer/assets/tiles.tsx'), join(game, 'src/tiles.tsx'));
    assert.match(await shell(game, 'npm test'), /pass [1-9]/);
    await playInTurn(join(game, 'dist'));
  });

  it('creates a game from a git address, which builds and plays', async () => {
    const source = await repository();
    const game = await create(source);
    const { devDependencies } = JSON.parse(readFileSync(join(game, 'package.json'), 'utf8'));
    assert.equal(decodeURI(devDependencies['game-canvas']), decodeURI(source));
    // The game uses the copy in the folder above, since its own install would build the package again.
    await shell(game, 'node ../node_modules/game-canvas/dist/lib/src/cli/main.js build --html');
    await playInTurn(join(game, 'dist'));
  });
});
