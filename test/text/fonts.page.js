// Fonts in a built game: on a strict page, after halt, and replayed in Node. Also the font sheet maker.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launch as launchHeadless, verifyReplay } from 'game-canvas/headless';
import { PNG } from 'pngjs';
import { buildGame } from '../../dist/lib/src/cli/build.js';
import { root } from '../../scripts/lib/compile.js';
import { project } from '../cli/helpers.js';
import { screenshot, usePages } from '../support/page.js';

const OUTFIT = join(root, 'node_modules/@fontsource-variable/outfit/files/outfit-latin-wght-normal.woff2');

const GAME = `
import { Asset, FontSheet, Outcome, Replay, SendToHost, Startup, Text, TextBox, defineGame } from 'game-canvas';

const font = Asset.font(new URL('./font.woff2', import.meta.url));
const box = TextBox('', 150).withFontFamily(font).withFontSize(40).bold();

export default defineGame({
  name: 'fonts',
  config: { width: 200, height: 100 },
  assets: [font],
  plugins: [Replay()],
  setup: (context) => Startup.Success(FontSheet(context, { family: font, size: 30 })),
  initialModel: () => 0,
  updateModel(context, score, event) {
    if (event.type !== 'FrameTick') return score;
    const nodes = [box.withText('Score ' + score), TextBox('สวัสดีชาวโลก', 60), Text('AVATAR', context.startupData)];
    return Outcome.of(score + 37).addGlobalEvents(SendToHost('widths', nodes.map((node) => context.bounds(node).width)));
  },
  present: () => box.withText('Hello'),
});`;

describe('fonts', () => {
  const routes = {};
  const site = usePages(routes);
  let game;

  before(async () => {
    const folder = project({ 'fonts.ts': GAME, 'font.woff2': readFileSync(OUTFIT) });
    routes['/fonts.js'] = (await buildGame({ entry: join(folder, 'fonts.ts'), minify: false })).code;
    writeFileSync(join(folder, 'fonts.mjs'), routes['/fonts.js']);
    game = (await import(pathToFileURL(join(folder, 'fonts.mjs')))).default;
  });

  async function openGames(count) {
    const elements = '<game-canvas game="fonts" start="manual"></game-canvas>'.repeat(count);
    const headers = { 'content-security-policy': "default-src 'none'; script-src 'self'; img-src data:" };
    const page = await site.open(`${elements}<script type="module" src="/fonts.js"></script>`, { bare: true, headers });
    await page.evaluate(() => {
      window.games = [...document.querySelectorAll('game-canvas')];
      window.widths = [];
      window.games[0].addEventListener('game-message', ({ detail }) => window.widths.push(detail.data));
      return Promise.all(window.games.map((element) => element.launch()));
    });
    return page;
  }

  it('load under a policy that allows none, before the first frame, and leave with their last game', async () => {
    const page = await openGames(2);
    const { at } = await screenshot(page);
    assert.ok(Array.from({ length: 90 }, (_, x) => at(10 + x, 36)).includes('ffffff'));
    assert.deepEqual(
      page.logs.filter((line) => /Content Security/.test(line)),
      [],
    );

    const seen = await page.evaluate(() => {
      const [{ family }] = document.fonts;
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      Object.assign(context, { font: `700 40px "${family}"`, textRendering: 'geometricPrecision' });
      const expected = ['Score', ' ', '0'].reduce((sum, piece) => sum + context.measureText(piece).width, 0);
      const left = window.games.map((element) => (element.halt(), document.fonts.size));
      return { error: Math.abs(window.widths[0][0] - expected), left };
    });
    assert.ok(seen.error < 0.05, `The first frame's width is out by ${seen.error}`);
    assert.deepEqual(seen.left, [1, 0]);
  });

  it('measure in a replay in Node exactly as they did in the browser', async () => {
    const page = await openGames(1);
    const { bytes, widths } = await page.evaluate(async () => {
      step(30);
      const file = await new Response(await window.games[0].controls.replay.save()).arrayBuffer();
      return { bytes: [...new Uint8Array(file)], widths: window.widths };
    });
    const { matches, messages } = await verifyReplay(game, Uint8Array.from(bytes));
    assert.ok(matches && widths.length > 20);
    assert.deepEqual(
      messages.map(({ data }) => data),
      widths,
    );

    // With nothing recorded, Node estimates: 0.55 em a letter, and 0.25 em a space.
    const [estimates] = (await launchHeadless(game)).messages.map(({ data }) => data);
    assert.equal(estimates[0], 40 * (6 * 0.55 + 0.25));
    estimates.forEach((estimate, index) => assert.notEqual(estimate, widths[0][index]));
  });

  it('become a PNG and JSON to download in the font sheet maker', async () => {
    routes['/demo/games/font-sheet.js'] = (
      await buildGame({ entry: join(root, 'demo/font-sheet/game.ts'), minify: false })
    ).code;
    routes['/demo/game-canvas.js'] = readFileSync(join(root, 'dist/game-canvas.js'));
    const page = await site.open('', { bare: true });
    await page.goto(`${site.server.url}/demo/font-sheet/`);
    await page.type('[name=characters]', 'é');
    await (await page.$('[name=file]')).uploadFile(OUTFIT);
    const [png, json] = await page.evaluate(async () => {
      await until(() => document.querySelector('a[download^=outfit]'));
      const read = async ({ href }) => [...new Uint8Array(await (await fetch(href)).arrayBuffer())];
      return Promise.all([...document.querySelectorAll('a[download]')].map(read));
    });
    const image = PNG.sync.read(Buffer.from(png));
    const { chars, common, pages } = JSON.parse(Buffer.from(json));
    assert.equal(String.fromCodePoint(...chars.map(({ id }) => id)), ' ?é');
    assert.deepEqual([common.scaleW, pages], [image.width, ['outfit-latin-wght-normal-24.png']]);
    assert.ok(image.data.includes(0) && image.data.includes(255));

    await (await page.$('[name=file]')).uploadFile(join(root, 'LICENSE'));
    await page.evaluate(() =>
      until(() => /LICENSE: it is not a WOFF2/.test(document.querySelector('#downloads').textContent)),
    );
  });
});
