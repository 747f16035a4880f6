import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { after, before, describe, it } from 'node:test';
import { filesIn, readCatalogue } from '../../demo/site/catalogue.js';
import { readManual } from '../../demo/site/manual/contents.js';
import { fragmentFor } from '../../demo/site/playground/link.js';
import { launchBrowser } from '../../scripts/lib/browser.js';
import { root } from '../../scripts/lib/compile.js';
import { serve } from '../../scripts/lib/serve.js';
import { centreOf, pictureOf, project, run, runningGame, startServer, watchedPage } from '../cli/helpers.js';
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
const manualPages = readManual().pages.map(({ page }) => page);
const pages = [...pagesWithGames, ...otherPages, 'docs/tutorial.html', 'docs/element.html'];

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
    page.on('request', (request) => {
      const address = request.url();
      const isOwn = address.startsWith(`${server.url}/${SUB_PATH}/`) || address.endsWith('/favicon.ico');
      if (/^https?:/.test(address) && !isOwn) problems.push(`It asked for ${address}`);
    });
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

  const read = (path) => readFileSync(join(folder, path), 'utf8');

  it('has these pages and no others, beside the API reference', () => {
    const built = filesIn(folder).filter((file) => file.endsWith('.html') && !file.startsWith('api/'));
    assert.deepEqual(built.sort(), [...new Set([...pages, ...manualPages, 'playground/index.html'])].sort());
    for (const path of manualPages.slice(1)) assert.ok(read('docs/index.html').includes(`href="../${path}"`), path);
  });

  it('has no link to a file or a heading that is missing, and loads nothing from outside', () => {
    const texts = new Map(filesIn(folder).map((file) => [file, file.endsWith('.html') ? read(file) : '']));
    const links = [...texts].flatMap(([path, text]) =>
      [...text.matchAll(/<([\w-]+)\s[^>]*?\b(?:href|src|poster)="([^"]+)"/g)].map(([, tag, to]) => [path, to, tag]),
    );
    for (const [, to] of read('llms.txt').matchAll(/^- \[.*?\]\((.*?)\)/gm)) links.push(['llms.txt', to]);
    for (const index of ['search.json', 'api/exports.json']) {
      for (const { address } of JSON.parse(read(index))) links.push(['index.html', address]);
    }
    function isBroken([path, to, tag]) {
      const { host, protocol, pathname, hash } = new URL(to, `http://site/top/${path}`);
      if (host !== 'site') return tag !== 'a' && protocol !== 'data:';
      const text = texts.get(decodeURI(pathname).replace(/\/$/, '/index.html').replace('/top/', ''));
      // These fragments are read by a script.
      const namesHeading = hash && tag !== 'use' && !/(embed|playground\/index)\.html$/.test(pathname);
      return text === undefined || (namesHeading && !text.includes(`id="${decodeURIComponent(hash.slice(1))}"`));
    }
    assert.ok(links.length > 1000);
    assert.deepEqual(links.filter(isBroken), []);
  });

  it('has a reference with the doc comments of every entry point', () => {
    const exported = JSON.parse(read('api/exports.json'));
    const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    for (const [path] of Object.entries(exports).filter(([, target]) => target.default)) {
      assert.ok(
        read('api/index.html')
          .replaceAll('<wbr/>', '')
          .includes(`>game-canvas${path.slice(1)}<`),
        path,
      );
    }
    assert.deepEqual(
      exported.filter(({ text }) => !text),
      [],
    );
    const { address, text } = exported.find(({ title }) => title === 'GameFrameElement');
    assert.match(text, /a game that the page does not trust/);
    assert.match(read(address), /The most characters that the game may save/);
  });

  it('names every member of the public interface in the reference', () => {
    const reference = filesIn(join(folder, 'api'), 'api/').filter((file) => file.endsWith('.html'));
    const words = new Set(reference.flatMap((file) => read(file).replaceAll('<wbr/>', '').match(/\w+/g)));
    const members = read('docs/interface.txt').match(/(?<=^ {4}(?:readonly |get |static )?)\w+(?=[?(<:])/gm);
    assert.ok(members.includes('addColliders'));
    assert.deepEqual(
      members.filter((name) => !words.has(name)),
      [],
    );
    assert.match(read('api/classes/game-canvas.Graphic.html'), /id="withcrop"/);
  });

  it('leaves out of the reference each type that is no part of the public interface', () => {
    const words = new Set(read('docs/interface.txt').match(/\w+/g));
    const types = filesIn(join(folder, 'api')).flatMap((file) => /Not_exported\.(\w+)\b.*html/.exec(file)?.[1] ?? []);
    assert.ok(types.includes('SoundOptions'));
    assert.deepEqual(
      types.filter((name) => !words.has(name)),
      [],
    );
  });

  it('runs every sample of the manual without an error', async () => {
    const samples = manualPages.flatMap((path) => read(path).match(/samples\/[\w/-]+\.js/g) ?? []);
    assert.ok(samples.length >= 20, `only ${samples.length} samples run`);
    problems.length = 0;
    await open('docs/tutorial.html');
    await page.evaluate(async (modules) => {
      await customElements.whenDefined('game-canvas');
      for (const module of modules) {
        const game = Object.assign(document.createElement('game-canvas'), { src: `../${module}`, start: 'manual' });
        document.body.replaceChildren(game);
        await game.launch().catch(() => {});
      }
    }, samples);
    assert.deepEqual(problems, []);
  });

  it('finds a section and an export from the keyboard', async () => {
    await page.setViewport(DESKTOP);
    await open('docs/errors.html');
    await page.keyboard.type('/defineGame');
    await page.waitForSelector('#search a[href*="/api/"][href*="defineGame"]');
    await page.click('#search input', { count: 3 });
    await page.keyboard.type('pause and mute');
    await page.waitForSelector('#search li:first-child a[href$="#pause-and-mute"]');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.equal(page.url(), `${server.url}/${SUB_PATH}/docs/element.html#pause-and-mute`);
  });

  it('runs one game of the front page at a time, and loads no other until it is clicked', async () => {
    await page.setViewport({ width: 1000, height: 1600 });
    server.requests.length = 0;
    await open('index.html');
    const hero = await runningGame(page);
    assert.equal(server.requests.filter((path) => path.includes('/games/')).length, 1);
    const card = await page.$('.card game-canvas');
    assert.ok(await card.evaluate((game) => game.poster));
    await card.click();
    await card.evaluate((game) => until(() => game.state === 'running'));
    assert.equal(await hero.evaluate((game) => game.state), 'paused');
    await hero.click();
    await hero.evaluate((game) => until(() => game.state === 'running'));
    assert.equal(await card.evaluate((game) => game.state), 'paused');
  });

  describe('the playground', () => {
    const gameOf = (colour, more = '') =>
      `import { RGBA, defineGame } from 'game-canvas';\ninterface Unused {\n  a: 1;\n}\n` +
      `export default defineGame({\n  name: '</script>',\n${more}\n  config: { clearColor: RGBA.fromHex('${colour}') } });`;
    let tab;
    before(async () => {
      ({ page: tab } = await watchedPage(browser));
      await tab.setViewport(DESKTOP);
    });
    after(() => tab.close());

    const visit = (fragment) => tab.goto(`${server.url}/${SUB_PATH}/playground/index.html${fragment}`);
    async function shows(selector, pattern) {
      const matches = (at, source) => RegExp(source).test(document.querySelector(at).textContent);
      // After a timeout, the assertion says what was there.
      await tab.waitForFunction(matches, {}, selector, pattern.source).catch(() => {});
      assert.match(await tab.$eval(selector, ({ textContent }) => textContent), pattern);
    }

    async function assertColour(selector, wanted) {
      await tab.waitForFunction((at) => document.querySelector(at)?.state === 'running', {}, selector);
      const element = await tab.$(selector);
      let seen;
      for (let look = 0; look < 20 && `${seen}` !== `${wanted}`; look++) seen = await centreOf(element);
      assert.deepEqual(seen, wanted);
    }

    it('runs an edit, keeps it in the link, and downloads it as a page that plays from disk', async () => {
      await visit(fragmentFor(gameOf('#ff0000')));
      await assertColour('game-frame', [255, 0, 0]);
      const first = await tab.$('game-frame');
      await tab.click('.cm-content');
      await tab.keyboard.down('Control');
      await tab.keyboard.press('a');
      await tab.keyboard.up('Control');
      await tab.keyboard.sendCharacter(gameOf('#0000ff'));
      await tab.waitForFunction((frame) => !frame.isConnected, {}, first);
      await tab.reload();
      await assertColour('game-frame', [0, 0, 255]);

      const downloadPath = project();
      const session = await browser.target().createCDPSession();
      await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath, eventsEnabled: true });
      const saved = new Promise((done) =>
        session.on('Browser.downloadProgress', ({ state }) => state === 'completed' && done()),
      );
      await tab.click('#download');
      await saved;
      assert.ok(existsSync(join(downloadPath, 'game.html')));
      await tab.goto(`${pathToFileURL(join(downloadPath, 'game.html'))}`);
      await assertColour('game-canvas', [0, 0, 255]);
    });

    for (const [name, trait] of [
      ['tile-map', 'has files that name others'],
      ['headless', 'awaits a game of its own'],
    ]) {
      it(`runs the example ${name}, which ${trait}`, async () => {
        await tab.goto('about:blank');
        await visit(`#example=${name}`);
        await tab.waitForFunction(() => ['running', 'error'].includes(document.querySelector('game-frame')?.state));
        assert.equal(await tab.$eval('#problem', ({ textContent }) => textContent.trim()), '');
      });
    }

    it('shows each kind of error at its line, and keeps the code of a link out of the page', async () => {
      const mistakes = [
        ['  present: (] => 1,', /Line 7: Unexpected token/],
        ["  present: () => [RGBA.fromHex('<b>')],", /Line 7: .*<b>/],
        ['  initialModel: () => 0, updateModel: () => nothing,', /Line 7: nothing is not defined/],
        ['  present: ({ time }) => (time.running > 0.1 ? later : []),', /Line 7: later is not defined/],
      ];
      for (const [line, expected] of mistakes) {
        await visit(fragmentFor(gameOf('#000000', line)));
        await shows('#problem', expected);
        await tab.waitForSelector('.cm-line:nth-child(7) .cm-lintRange-error');
      }
      await visit(fragmentFor(gameOf('#000000', "version: (top.document.title = 'taken'),")));
      await shows('#problem', /cross-origin/);
      assert.equal(await tab.title(), 'Playground · game-canvas');
    });

    it('marks a type error while the game runs, and completes the member that mends it', async () => {
      await visit(fragmentFor(gameOf('#00ff00', '  initialModel: () => RGBA.Yelow\n,')));
      await shows('#problem', /Line 7: Property 'Yelow' does not exist.*Did you mean 'Yellow'/);
      assert.equal(await tab.$eval('.cm-lintRange-warning', ({ textContent }) => textContent), 'Yelow');
      await assertColour('game-frame', [0, 255, 0]);
      await tab.click('#problem');
      for (const key of ['Backspace', 'Backspace', 'l']) await tab.keyboard.press(key);
      await (await tab.waitForSelector('.cm-tooltip-autocomplete li')).click();
      await shows('.cm-line:nth-child(7)', /RGBA\.Yellow$/);
      await tab.waitForSelector('#problem', { hidden: true });
    });

    it('says that a link is damaged', async () => {
      await visit(fragmentFor(gameOf('#000000')).slice(0, -30));
      await shows('#status', /link is damaged/);
    });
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
        `<game-canvas game="snake" speed="${speed}" storage-key="&quot;>&lt;b>&amp;">` +
        'This game needs JavaScript and a recent browser.</game-canvas>',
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
    assert.match(await (await fetch(`${url}/docs/`)).text(), /<nav aria-label="Manual">/);
  });
});
