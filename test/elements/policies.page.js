import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gameRoute } from '../support/games.js';
import { htmlPage, screenshot, usePages } from '../support/page.js';

const EMBED = '<script type="module" src="game.js"></script><game-canvas game="everything"></game-canvas>';
const STRICT = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

/** Runs in the page. */
function watch() {
  const keysBefore = new Set(Reflect.ownKeys(window));
  const seen = { violations: [], messages: [] };
  document.addEventListener('securitypolicyviolation', ({ blockedURI, violatedDirective }) => {
    if (!blockedURI.endsWith('/favicon.ico')) seen.violations.push(violatedDirective);
  });
  document.addEventListener('game-message', ({ detail }) => seen.messages.push(detail.name));
  window.outcome = async () => {
    await until(() => (step(), seen.messages.length > 0));
    await settle();
    const globals = Reflect.ownKeys(window).filter(
      (key) => !keysBefore.has(key) && !/^outcome$|puppeteer|^__aria|automationSession/.test(String(key)),
    );
    return { ...seen, globals: globals.map(String).sort() };
  };
}

async function assertDrawn(page, offset) {
  const screen = await screenshot(page);
  const colors = (left) =>
    new Set(Array.from({ length: 400 }, (_, i) => screen.at(offset + left + (i % 20), offset + i / 20)));
  assert.ok(colors(0).has('ef5362'), 'the image is drawn');
  assert.ok(colors(20).has('00ff00'), 'the text is drawn');
}

const game = await gameRoute('test/fixtures/everything.js');

describe("a page's policies", () => {
  const site = usePages({ '/game.js': game, '/frame.html': htmlPage(EMBED) });
  it('runs images, fonts and sound under the strictest policy, and writes no global of its own', async () => {
    const headers = { 'content-security-policy': STRICT };
    const page = await site.open(EMBED, { bare: true, icon: false, headers, prepare: watch });
    const outcome = await page.evaluate(() => window.outcome());
    assert.deepEqual(outcome, { violations: [], messages: ['StoreSaved'], globals: [] });
    await assertDrawn(page, 8);
  });

  it('runs in a sandboxed frame, where storage throws', async () => {
    const page = await site.open('<iframe sandbox="allow-scripts" src="frame.html" style="border:0"></iframe>', {
      bare: true,
      prepare: watch,
    });
    const frame = await (await page.$('iframe')).contentFrame();
    assert.deepEqual((await frame.evaluate(() => window.outcome())).messages, ['StoreFailed']);
    await assertDrawn(page, 16);
  });
});
