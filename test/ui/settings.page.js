import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { verifyReplay } from 'game-canvas/headless';
import { project } from '../cli/helpers.js';
import { gameRoute } from '../support/games.js';
import { needs, screenshot, usePages } from '../support/page.js';

const STRICT = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
const BODY =
  '<main><game-canvas game="settings"></game-canvas><h1>Game</h1><a href="#">After</a></main>' +
  `${'<br>'.repeat(60)}<script type="module" src="settings.js"></script>`;
const [ACCENT, FOCUS] = ['5cc8ff', 'ffd866'];
const WANTED = {
  name: 'Ada',
  motto: 'Go on',
  difficulty: 'Hard',
  volume: 1,
  music: false,
  hints: true,
  extras: ['Tiny foes'],
};

/** Runs in the page. */
function watch() {
  window.saved = [];
  window.violations = [];
  document.addEventListener('game-message', ({ detail }) => window.saved.push(detail.data));
  document.addEventListener('securitypolicyviolation', ({ blockedURI, violatedDirective }) => {
    if (!/^data|favicon/.test(blockedURI)) window.violations.push(violatedDirective);
  });
  window.shadow = () => document.querySelector('game-canvas').shadowRoot;
  window.nameOf = (element) => element.getAttribute('aria-label') ?? element.textContent;
  window.control = (name) =>
    [...window.shadow().querySelectorAll('[role=document] *')].find((element) => window.nameOf(element) === name);
}

const site = usePages({ '/settings.js': await gameRoute('demo/settings/game.ts', { minify: false }) });

/** Opens the settings screen under the strictest policy. Each action is followed by the frames that it takes. */
async function open(viewport) {
  const page = await site.open(BODY, {
    bare: true,
    prepare: watch,
    viewport,
    headers: { 'content-security-policy': STRICT },
  });
  await page.evaluate(() => until(() => document.querySelector('game-canvas').state === 'running'));
  const step = (count) => page.evaluate((count) => window.step(count), count);
  const frames = () => step(3);
  const box = (name) => page.evaluate((name) => window.control(name)?.getBoundingClientRect().toJSON(), name);
  return {
    page,
    frames,
    box,
    /** A point in a control, by shares of its size. */
    async at(name, across = 0.5, down = 0.5) {
      const { x, y, width, height } = await box(name);
      return [x + across * width, y + down * height];
    },
    async keys(...keys) {
      // Drawing is most of the time that these tests take, and a move of the focus needs only one frame.
      for (const key of keys) await page.keyboard.press(key).then(() => step(/^(Tab|Arrow)/.test(key) ? 1 : 3));
    },
    type: (text) => page.keyboard.type(text).then(frames),
    focus: () => page.evaluate(() => window.nameOf(window.shadow().activeElement ?? document.activeElement)),
    status: () => page.evaluate(() => window.shadow().querySelector('[role=status]').textContent),
    saved: () => page.evaluate(() => window.saved.at(-1)),
  };
}

/** Enters text as an input method does. Only Chromium's driver can show the drafts. */
async function compose(page, drafts, text, frames) {
  if (needs('devtools').skip) {
    return page.evaluate((text) => document.execCommand('insertText', false, text), text).then(frames);
  }
  const ime = await page.createCDPSession();
  for (const draft of drafts) {
    const caret = { selectionStart: draft.length, selectionEnd: draft.length };
    await ime.send('Input.imeSetComposition', { text: draft, ...caret }).then(frames);
  }
  await ime.send('Input.insertText', { text }).then(frames);
}

describe('the settings screen', () => {
  it('works by mouse', async () => {
    const { page, frames, at, box, type, saved, status, focus } = await open();
    const click = async (...where) => page.mouse.click(...(await at(...where))).then(frames);
    async function drag([x, y], byX, byY) {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + byX, y + byY);
      await page.mouse.up().then(frames);
    }

    await click('Save');
    assert.equal(await saved(), undefined);
    await click('Name', 0.8).then(() => type('da'));
    // Among the real input's own letters, this place is after the last.
    await click('Name', 0.51).then(() => type('A'));
    await click('Motto', 0.8).then(() => type('Go on'));
    for (const name of ['Hard', 'Music', 'Show hints', 'Poke the mascot']) await click(name);
    assert.equal(await status(), 'That tickles.');
    await drag(await at('Volume', 0.65), 200, 30);
    await page.mouse.move(...(await at('Big heads')));
    await page.mouse.wheel({ deltaY: 400 });
    await page.evaluate(() => settle()).then(frames);
    await click('Tiny foes');
    await drag(await at('Reset'), 0, -60);
    assert.equal(await box('Reset settings'), undefined);
    await click('Save');
    assert.deepEqual([await saved(), await page.evaluate(() => scrollY)], [WANTED, 0]);

    const [x, y] = await at('Music', 0.91);
    const isOn = async () => (await screenshot(page)).at(x, y) === ACCENT;
    assert.equal(await isOn(), false);
    await click('About');
    assert.equal(await focus(), 'Notes');
    const before = await at('Close About');
    await drag(await at('Move About'), -40, 20);
    assert.deepEqual(
      (await at('Close About')).map((now, axis) => Math.round(now - before[axis])),
      [-40, 20],
    );
    for (const name of ['Close About', 'Reset', 'Reset all']) await click(name);
    assert.equal(await isOn(), true);
  });

  it('works by touch, and keeps the page still under a drag', needs('touch'), async () => {
    const { page, frames, at, box, type, saved, focus } = await open({ hasTouch: true });
    const settled = () => page.evaluate(() => settle()).then(frames);
    const tap = async (...where) => page.touchscreen.tap(...(await at(...where))).then(settled);
    async function swipe([x, y], byX, byY) {
      const finger = await page.touchscreen.touchStart(x, y);
      for (const share of [0.5, 1]) await finger.move(x + share * byX, y + share * byY);
      await finger.end().then(settled);
    }

    // A phone opens its keyboard only for a field that takes focus within the tap, before any frame.
    await page.touchscreen.tap(...(await at('Name', 0.8)));
    await page.evaluate(() => settle());
    assert.equal(await focus(), 'Name');
    await type('Ada');
    await tap('Motto', 0.8).then(() => type('Go on'));
    for (const name of ['Hard', 'Music', 'Show hints']) await tap(name);
    await swipe(await at('Volume', 0.65), 200, -40);
    await swipe(await at('One life'), 0, -90);
    for (const name of ['Tiny foes', 'About']) await tap(name);
    const before = await box('Close About');
    await swipe(await at('Move About'), 0, -60);
    assert.equal(Math.round((await box('Close About')).y - before.y), -60);
    for (const name of ['Close About', 'Reset', 'Keep mine', 'Save']) await tap(name);
    assert.deepEqual([await saved(), await page.evaluate(() => scrollY)], [WANTED, 0]);
  });

  it('works by keyboard alone, shows the focus, and lets Tab leave at both ends', async () => {
    const { page, keys, type, at, box, saved, focus } = await open();
    await keys('Tab', 'Tab', 'Tab').then(() => type('Ada'));
    await keys('ArrowDown').then(() => type('Go on'));
    await keys('Tab', 'ArrowRight', 'Space', 'ArrowDown', 'End', 'ArrowDown', 'Enter', 'Tab', 'Space');
    const [x, y] = await at('Show hints', 0.5, 0);
    assert.equal((await screenshot(page)).at(x, y - 3), FOCUS);
    await keys('Tab', ...Array(6).fill('ArrowDown'), 'Space', 'Tab', 'Enter');
    assert.equal(await focus(), 'Notes');
    const before = await box('Close About');
    await keys('Tab', 'Tab', 'Enter', 'ArrowLeft', 'Enter');
    assert.equal(Math.round((await box('Close About')).x - before.x), -20);
    await keys('Escape');
    assert.equal(await focus(), 'About');
    await keys('ArrowRight', 'Enter');
    assert.deepEqual([await focus(), await box('Save')], ['Keep mine', undefined]);
    await keys('Escape', 'Tab', 'Enter');
    assert.deepEqual([await saved(), await page.evaluate(() => scrollY)], [WANTED, 0]);

    await keys('Tab');
    assert.equal(await focus(), 'After');
    await page.keyboard.down('Shift');
    await keys('Tab');
    assert.equal(await focus(), 'Save');
    await page.evaluate(() => window.control('Poke the mascot').focus());
    await keys('Tab');
    assert.equal(await page.evaluate(() => window.shadow().activeElement), null);
  });

  it('works through the accessibility tree, passes axe, and leaves nothing after halt', needs('devtools'), async () => {
    const { page, frames, type, saved, status } = await open();
    const flat = (node) => [node, ...(node.children ?? []).flatMap(flat)];
    const find = async (role, name) =>
      flat(await page.accessibility.snapshot({ interestingOnly: false })).find(
        (node) => node.role === role && node.name === name,
      );
    const act = async (role, name, action = (element) => element.click()) =>
      (await (await find(role, name)).elementHandle()).evaluate(action).then(frames);
    const audit = () =>
      page.evaluate(async () => (await window.axe.run({ preload: false })).violations.map(({ id }) => id));
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8'));

    assert.equal((await find('button', 'Save')).disabled, true);
    assert.ok((await find('heading', 'Settings')) && (await find('radiogroup', 'Level')));
    await act('textbox', 'Name', (element) => element.focus()).then(() => type('Ada'));
    await act('textbox', 'Motto', (element) => element.focus()).then(() => type('Go on'));
    await act('slider', 'Volume', (element) => {
      element.stepUp(10);
      element.dispatchEvent(new Event('input', { bubbles: true }));
    });
    const toggles = [
      ['radio', 'Hard'],
      ['switch', 'Music'],
      ['checkbox', 'Show hints'],
      ['checkbox', 'Tiny foes'],
    ];
    for (const [role, name] of [...toggles, ['button', 'Save']]) await act(role, name);
    assert.deepEqual([await saved(), await status()], [WANTED, 'Saved for Ada.']);
    const states = await Promise.all(toggles.map(async (toggle) => (await find(...toggle)).checked));
    assert.deepEqual(states, [true, false, true, true]);
    assert.deepEqual(
      [(await find('slider', 'Volume')).value, (await find('progressbar', 'Extras in use')).value],
      [1, 1],
    );

    await act('button', 'About');
    assert.deepEqual(await audit(), []);
    await act('button', 'Reset');
    assert.ok((await find('dialog', 'Reset settings')) && !(await find('switch', 'Music')));
    assert.deepEqual(await audit(), []);
    await act('button', 'Reset all');
    assert.deepEqual(
      [(await find('switch', 'Music')).checked, (await find('textbox', 'Name')).value ?? ''],
      [true, ''],
    );

    const left = await page.evaluate(() => {
      document.querySelector('game-canvas').halt();
      return [window.shadow().querySelectorAll('[role=document], input').length, window.violations];
    });
    assert.deepEqual(left, [0, []]);
  });

  it('edits text with selection, paste and an input method, keeps markup as text, and replays in Node', async () => {
    const { page, frames, keys, type, at, saved, status } = await open();
    const chord = async (key) => {
      await page.keyboard.down('Control');
      await keys(key);
      await page.keyboard.up('Control');
    };
    await page.mouse.click(...(await at('Name', 0.8)));
    await type('<img src=x>');
    const [x, y] = await at('Name', 0.56, 0.22);
    const plain = (await screenshot(page)).at(x, y);
    await chord('a');
    assert.notEqual((await screenshot(page)).at(x, y), plain);
    await chord('c');
    await keys('Tab');
    await chord('v');
    await keys('Enter');
    await compose(page, ['に', 'にほ'], '日本', frames);
    await keys('ArrowUp', 'Home', '!');
    await page.mouse.click(...(await at('Save'))).then(frames);
    assert.deepEqual([(await saved()).motto, await status()], ['!<img src=x>\n日本', 'Saved for <img src=x>.']);
    assert.equal(await page.evaluate(() => window.shadow().querySelector('[role=document] img')), null);

    const bytes = await page.evaluate(async () => {
      const file = await document.querySelector('game-canvas').controls.replay.save();
      return [...new Uint8Array(await new Response(file).arrayBuffer())];
    });
    const code = await (await fetch(`${site.server.url}/settings.js`)).text();
    const { default: game } = await import(pathToFileURL(join(project({ 'game.mjs': code }), 'game.mjs')));
    const { matches, messages } = await verifyReplay(game, Uint8Array.from(bytes));
    assert.deepEqual([matches, messages.at(-1).data], [true, await saved()]);
  });
});
