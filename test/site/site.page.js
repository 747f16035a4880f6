import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { filesIn, readCatalogue } from '../../demo/site/catalogue.js';
import { launchBrowser } from '../../scripts/lib/browser.js';
import { root } from '../../scripts/lib/compile.js';
import { serve } from '../../scripts/lib/serve.js';
import { pictureOf, project, run, runningGame, startServer, watchedPage } from '../cli/helpers.js';
import { coloursIn } from '../package/helpers.js';
import { installClock } from '../support/clock.js';

const SUB_PATH = 'some/where';
const PHONE = { width: 375, height: 667 };
const DESKTOP = { width: 1000, height: 700 };
/** Of a page with more games than this, only the first are checked. Each has a page of its own. */
const MOST_GAMES = 3;

const { games, examples, ownPages } = readCatalogue();
/** These hold no `<game-canvas>`: the portal plays its games in frames. */
const otherPages = ['examples/index.html', 'portal/index.html', 'portal/play.html'];
const listed = [...games, ...examples, ...ownPages].map(({ page }) => page);
const pagesWithGames = ['index.html', 'embed.html', ...listed.filter((page) => !otherPages.includes(page))];
const pages = [...pagesWithGames, ...otherPages];

describe('the static site, under a sub-path', () => {
  const top = project();
  const folder = join(top, SUB_PATH);
  let server, browser, page, problems;
  const open = (path) => page.goto(`${server.url}/${SUB_PATH}/${path}`);

  before(async () => {
    const building = run(root, process.execPath, ['scripts/site.js', '--out', folder, '--no-minify']);
    [server, browser] = await Promise.all([serve({ folder: top, routes: { '/favicon.ico': '' } }), launchBrowser()]);
    ({ page, problems } = await watchedPage(browser));
    await page.evaluateOnNewDocument(installClock);
    const { status, stderr } = await building;
    assert.equal(status, 0, stderr);
  });
  after(() => Promise.all([browser.close(), server.close()]));

  async function assertDraws(game) {
    await game.scrollIntoView();
    await game.evaluate((element) => element.launch());
    // A game may fade in, so a blank picture is looked at again.
    for (let look = 0; look < 10; look++) {
      await page.evaluate(() => settle().then(() => step(3, 10)));
      if (coloursIn(await pictureInside(game)) > 1) return;
    }
    assert.fail(`${await game.evaluate((element) => element.outerHTML)} is blank`);
  }

  // The canvas alone, without its edge, so that neither a frame nor the bars around it pass for a picture.
  async function pictureInside(game) {
    const clip = await game.evaluate((element) => {
      const { x, y, width, height } = element.shadowRoot.querySelector('canvas').getBoundingClientRect();
      return { x: x + scrollX + 6, y: y + scrollY + 6, width: width - 12, height: height - 12 };
    });
    return pictureOf({ screenshot: (options) => page.screenshot({ ...options, clip }) });
  }

  it('has these pages and no others, and no link that leads nowhere', () => {
    const files = filesIn(folder);
    assert.deepEqual(files.filter((file) => file.endsWith('.html')).sort(), pages.toSorted());
    for (const path of pages) {
      for (const [, to] of readFileSync(join(folder, path), 'utf8').matchAll(/<(?:a|link) [^>]*href="([^":#]+)["#]/g)) {
        const target = new URL(to, `http://site/top/${path}`).pathname.replace(/\/$/, '/index.html');
        assert.ok(files.includes(target.replace('/top/', '')), `${path} links to ${to}`);
      }
    }
  });

  for (const path of pages) {
    it(`shows ${path} on a phone, with no error and no blank game`, async () => {
      await page.setViewport(PHONE);
      problems.length = 0;
      await open(path);
      if (pagesWithGames.includes(path)) await page.waitForSelector('game-canvas:defined');
      for (const game of (await page.$$('game-canvas')).slice(0, MOST_GAMES)) await assertDraws(game);
      assert.deepEqual(problems, []);
      assert.ok(
        (await page.evaluate(() => document.documentElement.scrollWidth)) <= PHONE.width,
        'it scrolls sideways',
      );
    });
  }

  it("turns a game's flags into a form, and that into HTML which works when pasted", async () => {
    await page.setViewport(DESKTOP);
    problems.length = 0;
    await open('embed.html#snake');
    const type = async (name, text) => (await page.click(`[name=${name}]`, { count: 3 }), page.keyboard.type(text));
    await page.waitForSelector('#flags [name=speed]');
    const speed = await page.$eval('[name=speed]', (input) => String(Number(input.value) + 1));
    await type('speed', speed);
    await type('storage-key', '"><b>&');
    const snippet = await page.$eval('#snippet', (code) => code.textContent);
    assert.equal(
      snippet,
      `<script type="module" src="snake.js"></script>\n` +
        `<game-canvas game="snake" speed="${speed}" storage-key="&quot;>&lt;b>&amp;"></game-canvas>`,
    );

    server.routes[`/${SUB_PATH}/downloads/pasted.html`] = snippet;
    await open('downloads/pasted.html');
    const game = await runningGame(page);
    assert.equal(await game.evaluate((element) => element.getAttribute('storage-key')), '"><b>&');
    assert.deepEqual(problems, []);
  });
});

describe('npm start', () => {
  it('prints an address on loopback, and builds a game when it is asked for', async (context) => {
    const { url, stop } = await startServer(root, 'scripts/site.js', '--port', '0');
    context.after(stop);
    assert.match(await (await fetch(url)).text(), /<game-canvas src="games\/snake\.js"/);
    const module = await fetch(`${url}/games/snake.js`);
    assert.deepEqual([module.status, module.headers.get('content-type')], [200, 'text/javascript']);
    assert.equal((await fetch(`${url}/package.json`)).status, 404);
  });
});
